/** Tells whether a command line is likely to manage on JavaScript's usual stack. */
import { statSync } from 'node:fs';

export const largeSource = 20_000;

/** None of these calls an interpreter, or reports anything before the compiler has finished. */
const plainOption = /^(-O\d|--checks|--stats|--engine=(m68k|qemu)|--profile=\w+)$/;

function isSmallFile(path: string): boolean {
  try {
    const found = statSync(path);
    return found.isFile() && found.size <= largeSource;
  } catch {
    return false;
  }
}

/** Macros can still make a small file deep, so such a job must be safe to start again. */
export const isSmallJob = ([command, ...rest]: readonly string[]): boolean =>
  (command === 'run' || command === 'check') &&
  rest.every((word) => (word.startsWith('-') ? plainOption.test(word) : isSmallFile(word)));
