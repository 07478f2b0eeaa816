/** Turns the ways in which an interpreter can stop into an Ending. */
import { type Ending, Stop } from '../runtime/system.ts';

export const isStackOverflow = (thrown: unknown): boolean =>
  thrown instanceof Error && /call stack|too much recursion/i.test(thrown.message);

/** A recursion that exhausts JavaScript's stack has exhausted the Coral program's. */
export function endingOf(run: () => void): Ending {
  try {
    run();
    return { kind: 'exit', status: 0 };
  } catch (thrown) {
    if (thrown instanceof Stop) return thrown.ending;
    if (isStackOverflow(thrown)) return { kind: 'error', message: 'stack overflow' };
    throw thrown;
  }
}
