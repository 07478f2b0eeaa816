/** The options that all the commands that compile have. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Diagnostic, formatDiagnostic } from '../../passes/framework/diagnostic.ts';
import { messageOf, UsageError } from '../errors.ts';
import type { Options } from '../options.ts';
import { stepNamed } from '../plan.ts';
import type { ProfileSettings } from '../profile-choice.ts';
import type { Request } from '../translate.ts';
import { readIfPresent, write } from './io.ts';
import { bundled, passIn } from './load-pass.ts';

export interface SharedFlags {
  readonly O?: string;
  readonly I?: string[];
  readonly g?: boolean;
  readonly profile?: string;
  readonly set?: string[];
  readonly checks?: boolean;
  readonly verify?: boolean;
  readonly fpu?: '68881';
  readonly replacePass?: string[];
  readonly skipPass?: string[];
  readonly timePasses?: boolean;
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export function withSharedOptions(command: Command): Command {
  return command
    .addOption(
      new Option('-O <level>', 'how hard to optimise; 2 unless given').choices(['0', '1', '2']),
    )
    .option('--profile <name>', 'official, extended (the default), xgc, or a JSON file')
    .option('--set <key=value>', 'change one setting of the profile', repeated)
    .option('--checks', 'check subscripts, FIXED ranges and FOR increments at run time')
    .option('-I <folder>', 'look here too for INCLUDE and LIBRARY files', repeated)
    .option('-g', 'add line tables for a debugger')
    .addOption(
      new Option('--fpu <unit>', 'let CODE statements use a floating-point unit').choices([
        '68881',
      ]),
    )
    .option('--verify', "check that each pass's output is in its language")
    .option('--replace-pass <name=file>', 'use a pass of your own', repeated)
    .option('--skip-pass <name>', 'leave out an optional pass', repeated)
    .option('--time-passes', 'show the time that each pass takes');
}

function pairs(flag: string, given: readonly string[] = []): [string, string][] {
  return given.map((text) => {
    const [, key, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (!key) throw new UsageError(`${flag} needs a name, '=' and a value, not '${text}'`);
    return [key, value];
  });
}

function profileOf(name: string | undefined): Options['profile'] {
  if (!name || !/[./\\]/.test(name)) return name;
  const bytes = readIfPresent(name);
  if (!bytes) throw new UsageError(`there is no profile file ${name}`);
  try {
    const settings: ProfileSettings = JSON.parse(new TextDecoder().decode(bytes));
    if (typeof settings !== 'object' || !settings || Array.isArray(settings))
      throw new Error('it is not an object');
    return settings;
  } catch (thrown) {
    throw new UsageError(`${name} is not a JSON profile: ${messageOf(thrown)}`);
  }
}

const showTime = (name: string, milliseconds: number): void =>
  write(2, `${milliseconds.toFixed(1).padStart(9)} ms  ${name}\n`);

export function requestOf(flags: SharedFlags): Request {
  const replacements = pairs('--replace-pass', flags.replacePass).map(([name, path]) => [
    stepNamed(name).pass.name,
    passIn(bundled(path), name, path),
  ]);
  return {
    level: ([0, 1, 2] as const).find((level) => `${level}` === flags.O),
    profile: profileOf(flags.profile),
    set: Object.fromEntries(pairs('--set', flags.set)),
    checks: flags.checks,
    verify: flags.verify,
    debug: flags.g,
    fpu: flags.fpu,
    includeFolders: flags.I,
    readFile: readIfPresent,
    replacePasses: Object.fromEntries(replacements),
    skipPasses: flags.skipPass?.flatMap((names) => names.split(',')),
    observe: flags.timePasses
      ? ({ label }, _, milliseconds) => showTime(label, milliseconds)
      : undefined,
  };
}

export function warn(warnings: readonly Diagnostic[]): void {
  for (const warning of warnings) write(2, `${formatDiagnostic(warning)}\n`);
}
