/** What the operators give for constants. The interpreters have their own, to check this one. */
import type { Branch } from '../analysis/operands.ts';
import type { BinaryOperator, Test, UnaryOperator } from '../languages/operators.ts';

const signed = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits);

export const binaryMeanings: Readonly<Record<BinaryOperator, (a: number, b: number) => number>> = {
  add: (a, b) => (a + b) | 0,
  step: (a, b) => (a + b) | 0,
  subtract: (a, b) => (a - b) | 0,
  multiply: Math.imul,
  divide: (a, b) => Math.trunc(a / b) | 0,
  remainder: (a, b) => (a % b) | 0,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  'shift-left': (a, b) => (b < 32 ? a << b : 0),
  'shift-right': (a, b) => (b < 32 ? (a >>> b) | 0 : 0),
  'shift-arithmetic': (a, b) => a >> Math.min(b, 31),
  'rotate-left': (a, b) => (a << b) | (a >>> (32 - b)),
  'multiply-signed-16': (a, b) => (signed(a, 16) * signed(b, 16)) | 0,
  'multiply-unsigned-16': (a, b) => ((a & 0xffff) * (b & 0xffff)) | 0,
};

export const unaryMeanings: Readonly<Record<UnaryOperator, (a: number) => number>> = {
  negate: (a) => -a | 0,
  not: (a) => ~a,
  'extend-8': (a) => signed(a, 8),
  'extend-16': (a) => signed(a, 16),
  expose: (a) => a,
};

function holds(test: Test, a: number, b: number): boolean {
  const difference = test.startsWith('u') ? (a >>> 0) - (b >>> 0) : a - b;
  return test.includes(difference < 0 ? '<' : difference > 0 ? '>' : '=');
}

/** Where a branch goes, given the values of its operands. */
export function outcomeOf({ test, bytes, yes, no }: Branch, left: number, right: number): string {
  return holds(test, signed(left, 8 * bytes), signed(right, 8 * bytes)) ? yes : no;
}

/** n, if the value is 2 to the power n and positive. */
export const exponentOf = (value: number): number | undefined =>
  value > 0 && (value & (value - 1)) === 0 ? 31 - Math.clz32(value) : undefined;
