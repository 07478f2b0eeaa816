/** How the assembler reports a fault in its text. */

export interface AssemblyError {
  /** Counted from 1. */
  readonly line: number;
  readonly message: string;
}

class Refusal extends Error {}

/** Gives up on the current statement. */
export function refuse(message: string): never {
  throw new Refusal(message);
}

/** Does the work for one statement. If that is refused, notes why, so that assembly can go on. */
export function attempt(errors: AssemblyError[], line: number, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    errors.push({ line, message: error.message });
  }
}
