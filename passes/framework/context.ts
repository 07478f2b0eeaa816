/** All that a pass may use beside its input: settings, names, files and a way to complain. */
import type { Diagnostic } from './diagnostic.ts';
import type { Stage } from './pass.ts';
import { type Profile, profiles } from './profile.ts';
import type { SourceFile, Span } from './span.ts';

export interface Settings {
  readonly profile: Profile;
  readonly level: 0 | 1 | 2;
  /** Whether subscripts, FIXED ranges and FOR increments are checked at run time. */
  readonly checks: boolean;
  /**
   * `whole`: these sources are all of the program, so nothing else can see COMMON.
   * `with-objects`: they will be linked with objects, which may use or define what is COMMON.
   * `object`: the same, but they become an object themselves (`-c`).
   */
  readonly linking: 'whole' | 'with-objects' | 'object';
  /** Put before the link name of all that is COMMON. It keeps the library's names apart. */
  readonly commonPrefix: string;
  /** Whether CODE statements may use a 68881. */
  readonly fpu: boolean;
  /** Whether the output carries line tables for a debugger. */
  readonly debug: boolean;
}

export const defaultSettings: Settings = {
  profile: profiles.extended,
  level: 2,
  checks: false,
  linking: 'whole',
  commonPrefix: '',
  fpu: false,
  debug: false,
};

/** Looks beside `includer`, then in the `-I` folders, then in the standard library. */
export type FindFile = (name: string, includer: SourceFile) => SourceFile | undefined;

/** The resolved program that defines a library procedure, if there is one of that name. */
export type LoadLibrary = (name: string) => Stage | undefined;

type Details = Pick<Diagnostic, 'section' | 'hint' | 'notes'>;

export interface Context {
  readonly settings: Settings;
  readonly findFile: FindFile;
  readonly loadLibrary: LoadLibrary;
  /** A name that nothing else in the program has: `fresh('limit')` may give `limit.3`. */
  readonly fresh: (hint: string) => string;
  readonly error: (span: Span, message: string, details?: Details) => void;
  readonly warning: (span: Span, message: string, details?: Details) => void;
  /** What has been reported so far. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Thrown after reporting an error past which no pass can usefully go on. */
export class GiveUp extends Error {
  override name = 'GiveUp';
}

const mostErrors = 100;

export function createContext(
  settings: Settings,
  findFile: FindFile,
  loadLibrary: LoadLibrary = () => undefined,
): Context {
  const uses = new Map<string, number>();
  const diagnostics: Diagnostic[] = [];
  let errors = 0;
  return {
    settings,
    findFile,
    loadLibrary,
    diagnostics,
    fresh(hint) {
      const dot = hint.indexOf('.');
      const stem = dot < 0 ? hint : hint.slice(0, dot);
      const count = (uses.get(stem) ?? 0) + 1;
      uses.set(stem, count);
      return `${stem}.${count}`;
    },
    error(span, message, details) {
      diagnostics.push({ severity: 'error', span, message, ...details });
      if (++errors >= mostErrors) throw new GiveUp();
    },
    warning(span, message, details) {
      diagnostics.push({ severity: 'warning', span, message, ...details });
    },
  };
}
