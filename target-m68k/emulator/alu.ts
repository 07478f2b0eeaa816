/** The arithmetic and logic unit: each operation gives its result and sets the flags. */
import type { Cpu } from './cpu.ts';
import type { Operation } from './instruction.ts';
import { type Size, signed } from './sizes.ts';

/** Sets N, V and C for `result = left + right`, from the top bits of the three. */
function flagSum(cpu: Cpu, left: number, right: number, result: number): void {
  cpu.negative = result < 0;
  cpu.overflow = ((left ^ result) & (right ^ result)) < 0;
  cpu.carry = ((left & right) | (~result & (left | right))) < 0;
}

/** Sets N, V and C for `result = left - right`. The carry is a borrow. */
function flagDifference(cpu: Cpu, left: number, right: number, result: number): void {
  cpu.negative = result < 0;
  cpu.overflow = ((left ^ right) & (left ^ result)) < 0;
  cpu.carry = ((right & result) | (~left & (right | result))) < 0;
}

export const add: Operation = (cpu, target, source, size) => {
  const result = signed(target + source, size);
  flagSum(cpu, target, source, result);
  cpu.zero = result === 0;
  cpu.extend = cpu.carry;
  return result;
};

/** A subtraction that leaves X alone. */
export const compare: Operation = (cpu, target, source, size) => {
  const result = signed(target - source, size);
  flagDifference(cpu, target, source, result);
  cpu.zero = result === 0;
  return result;
};

export const subtract: Operation = (cpu, target, source, size) => {
  const result = compare(cpu, target, source, size);
  cpu.extend = cpu.carry;
  return result;
};

/** One step along a number of many words. Z stays set only while every word is zero. */
function continueChain(cpu: Cpu, result: number): number {
  cpu.zero &&= result === 0;
  cpu.extend = cpu.carry;
  return result;
}

export const addExtended: Operation = (cpu, target, source, size) => {
  const result = signed(target + source + Number(cpu.extend), size);
  flagSum(cpu, target, source, result);
  return continueChain(cpu, result);
};

export const subtractExtended: Operation = (cpu, target, source, size) => {
  const result = signed(target - source - Number(cpu.extend), size);
  flagDifference(cpu, target, source, result);
  return continueChain(cpu, result);
};

/**
 * Decimal arithmetic is binary arithmetic, then a correction of 6 to each digit that carried.
 * Motorola leaves N and V undefined. On the chip they come from that correction.
 */
function correctDecimal(cpu: Cpu, binary: number, correction: number, size: Size): number {
  const result = signed(binary + correction, size);
  const flipped = ((binary ^ result) & 0x80) !== 0;
  cpu.negative = result < 0;
  cpu.overflow = flipped && cpu.negative === correction > 0;
  return continueChain(cpu, result);
}

export const addDecimal: Operation = (cpu, target, source, size) => {
  const units = (target & 15) + (source & 15) + Number(cpu.extend);
  const binary = (target & 0xf0) + (source & 0xf0) + units;
  cpu.carry = binary > 0x99;
  return correctDecimal(cpu, binary, (units > 9 ? 6 : 0) + (cpu.carry ? 0x60 : 0), size);
};

export const subtractDecimal: Operation = (cpu, target, source, size) => {
  const units = (target & 15) - (source & 15) - Number(cpu.extend);
  const binary = (target & 0xf0) - (source & 0xf0) + units;
  const correction = (units < 0 ? -6 : 0) + (binary < 0 ? -0x60 : 0);
  cpu.carry = binary + correction < 0;
  return correctDecimal(cpu, binary, correction, size);
};

export const and: Operation = (cpu, target, source) => cpu.test(target & source);
export const or: Operation = (cpu, target, source) => cpu.test(target | source);
export const exclusiveOr: Operation = (cpu, target, source) => cpu.test(target ^ source);
