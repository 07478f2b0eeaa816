/** A world for a program that is run from code: its input is given, and its output is kept. */
import type { Host } from '../runtime/system.ts';

export interface MemoryHost extends Host {
  /** What the program has written so far. */
  written(file: 1 | 2): Uint8Array;
}

/** Its clock moves on a fixed step each time it is read, so that runs can be compared. */
export function memoryHost(input: string | Uint8Array = ''): MemoryHost {
  let unread = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const files: Record<1 | 2, number[]> = { 1: [], 2: [] };
  let ticks = 0;
  return {
    read(length) {
      const bytes = unread.subarray(0, length);
      unread = unread.subarray(length);
      return bytes;
    },
    write(file, bytes) {
      for (const byte of bytes) files[file].push(byte);
    },
    microseconds: () => 1000 * ++ticks,
    written: (file) => Uint8Array.from(files[file]),
  };
}
