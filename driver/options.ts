/** What a caller can ask of a compilation. */
import { defaultSettings, type Settings } from '../passes/framework/context.ts';
import type { AnyPass } from '../passes/framework/pass.ts';
import { UsageError } from './errors.ts';
import { chooseProfile, type ProfileSettings } from './profile-choice.ts';

/** A source file, or as bytes an ELF object or an archive of them. */
export interface Input {
  readonly name: string;
  readonly contents: string | Uint8Array;
}

/** A program: its text, or the files that make it. */
export type Sources = string | readonly Input[];

export interface Options {
  /** `official`, `extended` (the default) or `xgc`; or the settings of a custom profile. */
  readonly profile?: string | ProfileSettings;
  /** Changes to the profile, as by `--set`. */
  readonly set?: ProfileSettings;
  /** The optimisation level; 2 unless given. */
  readonly level?: 0 | 1 | 2;
  readonly checks?: boolean;
  /** Checks that each pass's output is in its language. */
  readonly verify?: boolean;
  readonly fpu?: '68881';
  /** Adds line tables for a debugger. */
  readonly debug?: boolean;
  readonly includeFolders?: readonly string[];
  /** Reads a file for INCLUDE or LIBRARY. Without it, only the standard headers are found. */
  readonly readFile?: (path: string) => string | Uint8Array | undefined;
  /** Passes to use in place of the compiler's own, by name. */
  readonly replacePasses?: Readonly<Record<string, AnyPass>>;
  readonly skipPasses?: readonly string[];
}

export function settingsOf(options: Options, linking: Settings['linking']): Settings {
  const { level = defaultSettings.level } = options;
  if (![0, 1, 2].includes(level)) throw new UsageError('the optimisation level is 0, 1 or 2');
  return {
    ...defaultSettings,
    profile: chooseProfile(options.profile, options.set),
    level,
    checks: options.checks ?? false,
    fpu: options.fpu === '68881',
    debug: options.debug ?? false,
    linking,
  };
}
