/** Shifts and rotations. The 68000 moves one bit at a time, at 2 cycles a bit. */
import { addressedForm, combining, type Form, form, type Operation, upTo } from '../instruction.ts';
import { MEMORY_ALTERABLE } from '../modes.ts';
import { operand, quick, register } from '../operands.ts';
import { LONG, SIZES, signed, unsigned, WORD } from '../sizes.ts';

// Each operation below is given a count from 1 to 63. JavaScript takes a count modulo 32, so the
// shifts stop one place short, where the last bit to leave can be seen, and then finish.

const shiftLeft: Operation = (cpu, value, count, size) => {
  const almost = count > 32 ? 0 : signed(value << (count - 1), size);
  const result = cpu.test(signed(almost << 1, size));
  cpu.carry = cpu.extend = almost < 0;
  return result;
};

/** As a logical shift, but V says whether the result has lost the value's sign or size. */
const shiftLeftArithmetic: Operation = (cpu, value, count, size) => {
  const result = shiftLeft(cpu, value, count, size);
  cpu.overflow = count > 31 ? value !== 0 : result >> count !== value;
  return result;
};

const shiftRight: Operation = (cpu, value, count, size) => {
  const almost = count > 32 ? 0 : unsigned(value, size) >>> (count - 1);
  const result = cpu.test(almost >>> 1);
  cpu.carry = cpu.extend = (almost & 1) !== 0;
  return result;
};

const shiftRightArithmetic: Operation = (cpu, value, count) => {
  const almost = value >> Math.min(count - 1, 31);
  const result = cpu.test(almost >> 1);
  cpu.carry = cpu.extend = (almost & 1) !== 0;
  return result;
};

const rotateLeft: Operation = (cpu, value, count, size) => {
  const width = 8 * size.bytes;
  const places = count & (width - 1);
  const result = signed((value << places) | (unsigned(value, size) >>> (width - places)), size);
  cpu.test(result);
  cpu.carry = (result & 1) !== 0;
  return result;
};

const rotateRight: Operation = (cpu, value, count, size) => {
  const result = rotateLeft(cpu, value, 64 - count, size);
  cpu.carry = result < 0;
  return result;
};

/** Rotates a ring made of the value and X, which is one bit wider than the value. */
const rotateLeftExtended: Operation = (cpu, value, count, size) => {
  let result = value;
  for (let step = 0; step < count; step++) {
    const leaving = result < 0;
    result = signed((result << 1) | Number(cpu.extend), size);
    cpu.extend = leaving;
  }
  cpu.test(result);
  cpu.carry = cpu.extend;
  return result;
};

const rotateRightExtended: Operation = (cpu, value, count, size) => {
  let result = value;
  for (let step = 0; step < count; step++) {
    const leaving = (result & 1) !== 0;
    const entering = Number(cpu.extend) << (8 * size.bytes - 1);
    result = signed((unsigned(result, size) >>> 1) | entering, size);
    cpu.extend = leaving;
  }
  cpu.test(result);
  cpu.carry = cpu.extend;
  return result;
};

/** Indexed by the two bits of kind, then the bit of direction. */
const KINDS: readonly (readonly [string, Operation])[] = [
  ['asr', shiftRightArithmetic],
  ['asl', shiftLeftArithmetic],
  ['lsr', shiftRight],
  ['lsl', shiftLeft],
  ['roxr', rotateRightExtended],
  ['roxl', rotateLeftExtended],
  ['ror', rotateRight],
  ['rol', rotateLeft],
];

/** A count in a register is taken modulo 64. A count of 0 clears C, unless C is a copy of X. */
function countedAtRunTime(name: string, shift: Operation): Operation {
  const throughExtend = name.startsWith('rox');
  return (cpu, value, wanted, size) => {
    const count = wanted & 63;
    cpu.cycles += 2 * count;
    return count > 0 || throughExtend ? shift(cpu, value, count, size) : cpu.test(value);
  };
}

export const SHIFTS: readonly Form[] = [
  form('1110 nnn d ss i kk rrr', ({ n, d, s, i, k, r }) => {
    const size = SIZES.at(s);
    if (!size) return undefined;
    const [name, shift] = KINDS[2 * k + d];
    const target = register(r, size);
    const cycles = size === LONG ? 8 : 6;
    if (!i) return combining(name, shift, size, [quick(n || 8), target], cycles + 2 * (n || 8));
    const counted = countedAtRunTime(name, shift);
    const instruction = combining(name, counted, size, [register(n, LONG), target], cycles);
    return { ...instruction, extraCycles: upTo(2 * 63) };
  }),
  addressedForm('1110 0 kk d 11 eeeeee', MEMORY_ALTERABLE, ({ k, d, e }) => {
    const [name, shift] = KINDS[2 * k + d];
    const target = operand(e, WORD);
    const instruction = combining(name, shift, WORD, [quick(1), target], 8 + target.cycles);
    return { ...instruction, operands: [target] };
  }),
];
