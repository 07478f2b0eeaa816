/** The world that a running program sees. Every engine is given the same one. */
import type { Span } from '../passes/framework/span.ts';

export interface Host {
  /** Up to `length` bytes of standard input; none at its end. */
  read(length: number): Uint8Array;
  /** `file` is 1 for standard output and 2 for standard error. */
  write(file: 1 | 2, bytes: Uint8Array): void;
  microseconds(): number;
}

/** How a run ended. */
export type Ending =
  | { readonly kind: 'exit'; readonly status: number }
  /** A run-time error that the engine itself noticed, such as a stack overflow. */
  | { readonly kind: 'error'; readonly message: string; readonly span?: Span }
  /** Behaviour that the language leaves undefined. */
  | { readonly kind: 'undefined'; readonly message: string; readonly span?: Span }
  | { readonly kind: 'out-of-steps' };

/** Thrown inside an engine to end the run. It never leaves the engine. */
export class Stop {
  constructor(readonly ending: Ending) {}
}

export interface RunOptions {
  readonly host: Host;
  /** A step is whatever the engine does one of at a time: a statement or an instruction. */
  readonly maxSteps?: number;
}

/** What each interpreter gives back. */
export interface Outcome {
  readonly ending: Ending;
  readonly steps: number;
  /** The final bytes of each static declaration, under the name of its first item. */
  readonly statics: ReadonlyMap<string, Uint8Array>;
}
