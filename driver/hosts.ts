/** A world for a program that is run from code: its input is given, and its output is kept. */
import type { Host } from '../runtime/system.ts';

export interface MemoryHost extends Host {
  /** What the program has written so far. */
  written(file: 1 | 2): Uint8Array;
}

/** A function is not called until the program reads. */
export type StandardInput = string | Uint8Array | (() => Uint8Array);

export function bytesOf(input: StandardInput = ''): Uint8Array {
  if (typeof input === 'function') return input();
  return typeof input === 'string' ? new TextEncoder().encode(input) : input;
}

/** Its clock moves on a fixed step each time it is read, so that runs can be compared. */
export function memoryHost(input?: StandardInput): MemoryHost {
  let unread: Uint8Array | undefined;
  const files: Record<1 | 2, number[]> = { 1: [], 2: [] };
  let ticks = 0;
  return {
    read(length) {
      unread ??= bytesOf(input);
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
