/** What the operators of `languages/operators.ts` do, for the interpreters that meet them. */
import type { BinaryOperator, Test, UnaryOperator } from '../passes/languages/operators.ts';

const low16 = (value: number): number => (value << 16) >> 16;

export function operateOnWords(operator: BinaryOperator, a: number, b: number): number {
  switch (operator) {
    case 'add':
    case 'step':
      return (a + b) | 0;
    case 'subtract':
      return (a - b) | 0;
    case 'multiply':
      return Math.imul(a, b);
    case 'divide':
      return (a / b) | 0;
    case 'remainder':
      return (a % b) | 0;
    case 'and':
      return a & b;
    case 'or':
      return a | b;
    case 'xor':
      return a ^ b;
    case 'shift-left':
      return b & 32 ? 0 : a << b;
    case 'shift-right':
      return b & 32 ? 0 : (a >>> b) | 0;
    case 'shift-arithmetic':
      return a >> (b & 32 ? 31 : b);
    case 'rotate-left':
      return (a << b) | (a >>> -b);
    case 'multiply-signed-16':
      return Math.imul(low16(a), low16(b));
    case 'multiply-unsigned-16':
      return Math.imul(a & 0xffff, b & 0xffff);
  }
}

export function operateOnWord(operator: UnaryOperator, a: number): number {
  if (operator === 'negate') return -a | 0;
  if (operator === 'not') return ~a;
  if (operator === 'extend-8') return (a << 24) >> 24;
  return operator === 'extend-16' ? low16(a) : a;
}

export function testWords(test: Test, a: number, b: number): boolean {
  switch (test) {
    case '=':
      return a === b;
    case '<>':
      return a !== b;
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    case 'u<':
      return a >>> 0 < b >>> 0;
    case 'u<=':
      return a >>> 0 <= b >>> 0;
    case 'u>':
      return a >>> 0 > b >>> 0;
    case 'u>=':
      return a >>> 0 >= b >>> 0;
  }
}

/** A value of 32 or 64 bits as signed words, the high one first. */
export function toWords(value: bigint, bits: number): number[] {
  const low = Number(BigInt.asIntN(32, value));
  return bits === 64 ? [Number(BigInt.asIntN(32, value >> 32n)), low] : [low];
}

export function fromWords([first = 0, second]: readonly number[]): bigint {
  return second === undefined ? BigInt(first) : (BigInt(first) << 32n) | BigInt(second >>> 0);
}
