/** The commands and their options. */
import { Command, CommanderError, Option } from 'commander';
import { isStackOverflow } from '../../interp/ending.ts';
import manifest from '../../package.json' with { type: 'json' };
import { exitStatus } from '../endings.ts';
import { CompileError, CompilerBug, messageOf, TooDeep, UsageError } from '../errors.ts';
import { checkCommand, compileCommand } from './compile-command.ts';
import { exerciseCommand, gradeCommand } from './course-commands.ts';
import { ClosedPipe, write } from './io.ts';
import { runCommand } from './run-command.ts';
import { wholeNumber, withSharedOptions } from './shared-options.ts';
import { diffCommand, fuzzCommand, reduceCommand } from './testing-commands.ts';

function program(finish: (status: number) => void): Command {
  const root = new Command('coral66')
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: (text) => write(1, text), writeErr: (text) => write(2, text) });
  const command = (name: string, summary: string): Command =>
    withSharedOptions(root.command(name).description(summary));
  const testing = (name: string, summary: string): Command =>
    command(name, summary)
      .option('--each-pass', 'run the output of every pass')
      .option('--qemu', 'run the executable under QEMU too')
      .option(
        '--max-steps <n>',
        'give up when the oracle has obeyed this many statements',
        wholeNumber,
      );

  withSharedOptions(root)
    .argument('[files...]', 'Coral sources and ELF objects, which make one program')
    .option('-o <file>', 'where the output goes; - is standard output')
    .option('-S', 'write assembly text for GNU as')
    .option('-c', 'write an ELF object')
    .option('--listing', 'show the source with its instructions and their cycles')
    .option('--list-passes', 'name the passes, in order')
    .option('--dump-after <pass>', "show a pass's output; also all, or a comma list")
    .option('--dump-diff', 'show only what each pass changed')
    .option('--dump-library', "let a dump or listing show the library's procedures too")
    .addOption(
      new Option('--dump-format <format>', 'dot draws graphs, for Graphviz').choices([
        'text',
        'dot',
      ]),
    )
    .action((files, flags) => finish(compileCommand(files, flags)));

  command('check <files...>', 'report errors and warnings, and make nothing').action(
    (files, _, self) => finish(checkCommand(files, self.optsWithGlobals())),
  );

  command('run <files...>', 'compile and run a program, or run a static ELF')
    .addOption(
      new Option('--engine <name>', 'what runs it; m68k unless given').choices([
        'm68k',
        'interp',
        'qemu',
      ]),
    )
    .option('--after <pass>', 'interpret the output of this pass')
    .option('--stats', 'show cycles and code bytes')
    .option('--trace', 'show each instruction as it runs')
    .option('--profile-cycles', 'show the cycles of each procedure and source line')
    .option('--max-steps <n>', 'stop after this many instructions or statements', wholeNumber)
    .action((files, _, self) => finish(runCommand(files, self.optsWithGlobals())));

  testing(
    'diff <files...>',
    'compare the 68000 code with the oracle, and name the pass at fault',
  ).action((files, _, self) => finish(diffCommand(files, self.optsWithGlobals())));

  testing('fuzz', 'put random programs through diff')
    .option('--seed <n>', 'the first seed; 1 unless given', wholeNumber)
    .option('--count <n>', 'how many programs; 100 unless given', wholeNumber)
    .option('--keep-going', 'do not stop at the third disagreement')
    .option('-o <folder>', 'where failures are saved; fuzz-failures unless given')
    .action((_, self) => finish(fuzzCommand(self.optsWithGlobals())));

  testing('reduce <file>', 'shrink a program on which the engines disagree')
    .option('-o <file>', 'where the result goes; standard output unless given')
    .action((file, _, self) => finish(reduceCommand(file, self.optsWithGlobals())));

  root
    .command('exercise <pass>')
    .description('write the skeleton of a pass, with its task')
    .option('-o <file>', 'where it goes; standard output unless given')
    .action((pass, flags) => finish(exerciseCommand(pass, flags)));

  root
    .command('grade <pass> <file>')
    .description('mark a pass of your own')
    .option('--json', 'give the marks as JSON')
    .option('--no-reduce', 'show a failing program as it is, which is quicker')
    .option('--count <n>', 'how many random programs to try; 60 unless given', wholeNumber)
    .option(
      '--timeout <seconds>',
      'the longest that one run of the pass may take; 5 unless given',
      wholeNumber,
    )
    .action((pass, file, flags) => finish(gradeCommand(pass, file, flags)));

  return root;
}

function complaint(thrown: unknown): [status: number, text: string] {
  const message = messageOf(thrown);
  if (thrown instanceof CompileError) return [exitStatus.sourceError, message];
  if (thrown instanceof UsageError) return [exitStatus.usage, `coral66: error: ${message}`];
  const kind = thrown instanceof CompilerBug ? 'a bug in the compiler' : 'internal error';
  return [exitStatus.bug, `coral66: ${kind}: ${message}`];
}

function explain(thrown: unknown): number {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : exitStatus.usage;
  if (thrown instanceof ClosedPipe) return 0;
  const [status, text] = complaint(thrown);
  try {
    write(2, `${text}\n`);
  } catch {
    // With standard error closed, the status is all that can be said.
  }
  return status;
}

function obey(words: readonly string[]): number {
  let status = 0;
  program((result) => {
    status = result;
  }).parse(words, { from: 'user' });
  return status;
}

/** Gives the exit status. */
export function coral66(words: readonly string[]): number {
  try {
    return obey(words);
  } catch (thrown) {
    return explain(thrown);
  }
}

/** Says nothing, and gives no status, if the compiler runs out of stack. */
export function coral66OnSmallStack(words: readonly string[]): number | undefined {
  try {
    return obey(words);
  } catch (thrown) {
    return thrown instanceof TooDeep || isStackOverflow(thrown) ? undefined : explain(thrown);
  }
}
