/**
 * The three sizes of operand.
 *
 * Whatever its size, a value travels through the emulator sign-extended to 32 bits. Then "the top
 * bit is set" is always `value < 0`, and one piece of code serves all three sizes.
 */
import type { Bus } from './cpu.ts';

export interface Size {
  readonly suffix: 'b' | 'w' | 'l';
  readonly bytes: number;
  /** How many bits of a register lie above a value of this size. */
  readonly spareBits: number;
}

export const BYTE: Size = { suffix: 'b', bytes: 1, spareBits: 24 };
export const WORD: Size = { suffix: 'w', bytes: 2, spareBits: 16 };
export const LONG: Size = { suffix: 'l', bytes: 4, spareBits: 0 };

/** In the order of the two-bit size field of most instructions. */
export const SIZES: readonly Size[] = [BYTE, WORD, LONG];

export function signed(value: number, size: Size): number {
  return (value << size.spareBits) >> size.spareBits;
}

export function unsigned(value: number, size: Size): number {
  return (value << size.spareBits) >>> size.spareBits;
}

export function load(bus: Bus, address: number, size: Size): number {
  if (size === LONG) return bus.read32(address);
  return signed(size === WORD ? bus.read16(address) : bus.read8(address), size);
}

export function store(bus: Bus, address: number, size: Size, value: number): void {
  if (size === LONG) bus.write32(address, value);
  else if (size === WORD) bus.write16(address, value);
  else bus.write8(address, value);
}
