/** The twelve addressing modes: how they are encoded, grouped and timed. */
import { LONG, type Size } from './sizes.ts';

/** In the order of their encoding, written as in Motorola's tables. */
export const ALL = [
  'Dn',
  'An',
  '(An)',
  '(An)+',
  '-(An)',
  'd(An)',
  'd(An,Xn)',
  'abs.w',
  'abs.l',
  'd(PC)',
  'd(PC,Xn)',
  '#n',
] as const;

export type Mode = (typeof ALL)[number];

/** Decodes a six-bit field: three bits of mode, then a register. Mode 7 has no register. */
export function modeOf(field: number): Mode | undefined {
  return ALL.at(field >> 3 < 7 ? field >> 3 : 7 + (field & 7));
}

export function without(modes: readonly Mode[], ...unwanted: Mode[]): Mode[] {
  return modes.filter((mode) => !unwanted.includes(mode));
}

// Each instruction allows one group of modes.
export const DATA = without(ALL, 'An');
export const ALTERABLE = without(ALL, 'd(PC)', 'd(PC,Xn)', '#n');
export const DATA_ALTERABLE = without(ALTERABLE, 'An');
export const MEMORY_ALTERABLE = without(DATA_ALTERABLE, 'Dn');
export const CONTROL = without(DATA, 'Dn', '(An)+', '-(An)', '#n');

/** Each word over the bus takes 4 cycles. Decrementing or adding an index takes 2 more. */
const WORD_READ_CYCLES: Readonly<Record<Mode, number>> = {
  Dn: 0,
  An: 0,
  '(An)': 4,
  '(An)+': 4,
  '-(An)': 6,
  'd(An)': 8,
  'd(An,Xn)': 10,
  'abs.w': 8,
  'abs.l': 12,
  'd(PC)': 8,
  'd(PC,Xn)': 10,
  '#n': 4,
};

/** The cycles to find an operand and read it. */
export function readCycles(mode: Mode, size: Size): number {
  const cycles = WORD_READ_CYCLES[mode];
  return cycles > 0 && size === LONG ? cycles + 4 : cycles;
}

/** The cycles to find an operand and write it unread. The decrement then hides behind a fetch. */
export function writeCycles(mode: Mode, size: Size): number {
  return readCycles(mode === '-(An)' ? '(An)' : mode, size);
}

export function isIndexed(mode: Mode): boolean {
  return mode === 'd(An,Xn)' || mode === 'd(PC,Xn)';
}
