/** The places that an instruction has for operands: what each accepts, and how it encodes it. */
import { fits } from '../elf/relocations.ts';
import { addDistance, addValue } from './code.ts';
import type { Code } from './model.ts';
import type { Mode, Operand } from './operands.ts';

export interface Slot {
  readonly accepts: (operand: Operand) => boolean;
  /** What the operand adds to the first word. */
  readonly bits?: (operand: Operand) => number;
  /** Adds the words that follow. `size` is that of the operation, in bytes. */
  readonly extend?: (code: Code, operand: Operand, size: number) => void;
  /** Set if those words come before the other operand's, wherever the operand is written. */
  readonly leads?: boolean;
}

/** The classes of addressing mode that Motorola's manuals use. */
const PLACES: readonly Mode[] = ['indirect', 'displaced', 'indexed', 'short', 'long'];
export const CONTROL_ALTERABLE = PLACES;
export const CONTROL: readonly Mode[] = [...PLACES, 'pcDisplaced', 'pcIndexed'];
export const MEMORY_ALTERABLE: readonly Mode[] = [...PLACES, 'postincrement', 'predecrement'];
export const DATA_ALTERABLE: readonly Mode[] = [...MEMORY_ALTERABLE, 'data'];
export const DATA_STORED: readonly Mode[] = [...DATA_ALTERABLE, 'pcDisplaced', 'pcIndexed'];
export const DATA: readonly Mode[] = [...DATA_STORED, 'immediate'];
export const ANY: readonly Mode[] = [...DATA, 'address'];

const MODE_BITS: Partial<Record<Mode, number>> = {
  data: 0o00,
  address: 0o10,
  indirect: 0o20,
  postincrement: 0o30,
  predecrement: 0o40,
  displaced: 0o50,
  indexed: 0o60,
  short: 0o70,
  long: 0o71,
  pcDisplaced: 0o72,
  pcIndexed: 0o73,
  immediate: 0o74,
};

function addressBits({ mode, register }: Operand): number {
  return (MODE_BITS[mode] ?? 0) | register;
}

function addImmediate(code: Code, { value }: Operand, size: number): void {
  // A byte takes a whole word. GNU as fills the unused half with the sign.
  if (size === 1) code.bytes.push(typeof value === 'bigint' ? Number((value >> 8n) & 0xffn) : 0);
  addValue(code, size, value);
}

function addExtension(code: Code, operand: Operand, size: number): void {
  const { mode, value, index } = operand;
  const origin = code.bytes.length;
  if (index !== undefined) code.bytes.push(index);
  const width = index === undefined ? 2 : 1;
  if (mode === 'immediate') addImmediate(code, operand, size);
  else if (mode === 'long') addValue(code, 4, value);
  else if (mode === 'short') addValue(code, 2, value);
  else if (mode === 'displaced' || mode === 'indexed') addValue(code, width, value, true);
  else if (mode === 'pcDisplaced' || mode === 'pcIndexed') {
    // Before `(%pc)`, a name is the target but a number is the distance itself.
    if (typeof value === 'bigint') addValue(code, width, value, true);
    else addDistance(code, width, value, { origin });
  }
}

/** An effective address in the low six bits. */
export function effective(modes: readonly Mode[]): Slot {
  return { accepts: ({ mode }) => modes.includes(mode), bits: addressBits, extend: addExtension };
}

/** The destination of MOVE, whose mode and register come in the opposite order. */
export function destination(modes: readonly Mode[]): Slot {
  const swapped = (bits: number): number => ((bits & 7) << 9) | ((bits >> 3) << 6);
  return { ...effective(modes), bits: (operand) => swapped(addressBits(operand)) };
}

/** An operand that the opcode implies, such as `%sr`. */
export function only(wanted: Mode): Slot {
  return { accepts: ({ mode }) => mode === wanted };
}

/** A register's number in bits 0 to 2. */
export function low(mode: Mode): Slot {
  return { ...only(mode), bits: ({ register }) => register };
}

/** A register's number in bits 9 to 11. */
export function high(mode: Mode): Slot {
  return { ...only(mode), bits: ({ register }) => register << 9 };
}

/** A constant that is small enough to go in the first word. */
function small(allowed: (value: number) => boolean, bits: (value: number) => number): Slot {
  return {
    accepts: ({ mode, value }) =>
      mode === 'immediate' && typeof value === 'bigint' && allowed(Number(value)),
    bits: ({ value }) => bits(Number(value)),
  };
}

export const ONE_TO_EIGHT = small(
  (value) => value >= 1 && value <= 8,
  (value) => (value & 7) << 9,
);
export const TRAP_VECTOR = small(
  (value) => value >= 0 && value <= 15,
  (value) => value,
);
export const KNOWN_BYTE = small(
  (value) => fits(value, 1, true),
  (value) => value & 0xff,
);

/** The operand of an explicit MOVEQ, which may be a symbol that is defined later. */
export const LATE_BYTE: Slot = {
  accepts: ({ mode, value }) => mode === 'immediate' && typeof value !== 'bigint',
  extend: (code, { value }) => {
    code.bytes.pop();
    addValue(code, 1, value, true);
  },
};

export const IMMEDIATE: Slot = { ...only('immediate'), extend: addImmediate };
export const IMMEDIATE_WORD: Slot = {
  ...only('immediate'),
  extend: (code, operand) => addImmediate(code, operand, 2),
};

/** The memory operand of MOVEP, which has a displacement even when that is zero. */
export const PERIPHERAL: Slot = {
  accepts: ({ mode }) => mode === 'displaced' || mode === 'indirect',
  bits: ({ register }) => register,
  extend: (code, { value }) => addValue(code, 2, value, true),
};

function reversed(mask: bigint): bigint {
  return BigInt(`0b${[...mask.toString(2).padStart(16, '0')].reverse().join('')}`);
}

/** The mask of MOVEM. A push wants it `backwards`, but a mask given as a number is left alone. */
export function registerList(backwards: boolean): Slot {
  return {
    accepts: ({ mode }) => ['list', 'data', 'address', 'immediate'].includes(mode),
    extend: (code, { mode, register, value }) => {
      if (mode === 'immediate') return addValue(code, 2, value);
      const single = 1n << BigInt(register + (mode === 'address' ? 8 : 0));
      const mask = mode === 'list' && typeof value === 'bigint' ? value : single;
      return addValue(code, 2, backwards ? reversed(mask) : mask);
    },
    leads: true,
  };
}
