/** `coral66 FILE...`, with its ways of looking inside the compiler; and `coral66 check`. */
import { basename } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { buildAssembly, buildExecutable, buildObject } from '../build.ts';
import { dump } from '../dump.ts';
import { translateChecked } from '../engines.ts';
import { UsageError } from '../errors.ts';
import { isBinary } from '../files.ts';
import { allSteps, frontSteps } from '../plan.ts';
import { listing } from '../reports.ts';
import { readIfPresent, readInput, refuseToOverwrite, write, writeOutput } from './io.ts';
import { requestOf, type SharedFlags, warn } from './shared-options.ts';
import { largeSource } from './small-job.ts';

export interface CompileFlags extends SharedFlags {
  readonly o?: string;
  readonly S?: boolean;
  readonly c?: boolean;
  readonly listing?: boolean;
  readonly listPasses?: boolean;
  readonly dumpAfter?: string;
  readonly dumpDiff?: boolean;
  readonly dumpLibrary?: boolean;
  readonly dumpFormat?: 'text' | 'dot';
}

/** Each pass runs once, and is often over before V8 has finished optimising it. */
function optimiseLessEagerly(): void {
  setFlagsFromString('--no-turbo-inlining');
  // Later versions of Node have no such flag.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=300000');
}

function listPasses(): string {
  const firsts = allSteps.filter(({ label, pass }) => label === pass.name);
  return firsts
    .map(({ label, pass, level, optional }) => {
      const runs = allSteps.filter((step) => step.pass === pass).length;
      const notes = [
        level > 0 && `from -O${level}`,
        optional && 'optional',
        runs > 1 && `runs ${runs} times`,
      ].filter(Boolean);
      const languages = `${pass.from.name} -> ${pass.to.name}`;
      const line = label.padEnd(28) + languages.padEnd(40) + notes.join(', ');
      return `${line.trimEnd()}\n`;
    })
    .join('');
}

export function compileCommand(files: readonly string[], flags: CompileFlags): number {
  if (flags.listPasses) {
    write(1, listPasses());
    return 0;
  }
  if (files.length === 0) throw new UsageError('no file is given; try coral66 --help');
  const inputs = files.map(readInput);
  if (inputs.some(({ contents }) => contents.length > largeSource)) optimiseLessEagerly();
  const which = flags.dumpAfter ?? (flags.dumpDiff ? 'all' : undefined);
  if (inputs.some(isBinary) && (flags.S || flags.c || which))
    throw new UsageError('an object can only be linked or run');

  if (flags.listing && (flags.S || flags.c))
    throw new UsageError('--listing is of a whole program, so not for -S or -c');

  const stem = basename(files[0]).replace(/\.[^.]*$/, '');
  const output =
    flags.o ??
    (which || flags.listing ? '-' : flags.S ? `${stem}.s` : flags.c ? `${stem}.o` : 'a.out');
  refuseToOverwrite(output, files);
  const readFile = (path: string): Uint8Array | undefined => {
    refuseToOverwrite(output, [path]);
    return readIfPresent(path);
  };
  const request = { ...requestOf(flags), readFile, linking: flags.c ? 'object' : 'whole' } as const;

  if (which) {
    const style = {
      changesOnly: flags.dumpDiff,
      withLibrary: flags.dumpLibrary,
      format: flags.dumpFormat,
    };
    writeOutput(output, dump(inputs, which, { ...request, ...style }));
  } else if (flags.S || flags.c) {
    const built = (flags.S ? buildAssembly : buildObject)(inputs, request);
    warn(built.warnings);
    writeOutput(output, built.output);
  } else {
    const built = buildExecutable(inputs, request);
    warn(built.warnings);
    if (flags.listing) write(1, listing(built.output, flags.dumpLibrary));
    if (!flags.listing || flags.o) writeOutput(output, built.output.elf, true);
  }
  return 0;
}

/** What COMMON specifies may be defined elsewhere, since nothing is linked. */
export function checkCommand(files: readonly string[], flags: SharedFlags): number {
  const request = {
    ...requestOf(flags),
    until: frontSteps.at(-1)?.label,
    linking: 'with-objects',
  } as const;
  warn(translateChecked(files.map(readInput), request).warnings);
  return 0;
}
