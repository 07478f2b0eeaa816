/** Arithmetic on "somewhere from `low` to `high`", for signed words. */
import type { Instruction, Operand } from '../languages/flow.ts';
import type { BinaryOperator, Test } from '../languages/operators.ts';

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export const signedBits = (n: number): Interval => ({
  low: -(2 ** (n - 1)),
  high: 2 ** (n - 1) - 1,
});
export const unsignedBits = (n: number): Interval => ({ low: 0, high: 2 ** n - 1 });
export const anyWord = signedBits(32);

export const isWithin = (a: Interval, b: Interval): boolean => b.low <= a.low && a.high <= b.high;
export const isEmpty = ({ low, high }: Interval): boolean => low > high;

export const either = (a: Interval, b: Interval): Interval => ({
  low: Math.min(a.low, b.low),
  high: Math.max(a.high, b.high),
});

export const both = (a: Interval, b: Interval): Interval => ({
  low: Math.max(a.low, b.low),
  high: Math.min(a.high, b.high),
});

/** A result that may not fit may wrap, and then it can be anything that does fit. */
const wrapped = (a: Interval, room = anyWord): Interval => (isWithin(a, room) ? a : room);

/** For an operation whose extremes come from those of its operands. */
function corners(a: Interval, b: Interval, operate: (x: number, y: number) => number): Interval {
  const [w, x] = [operate(a.low, b.low), operate(a.low, b.high)];
  const [y, z] = [operate(a.high, b.low), operate(a.high, b.high)];
  return { low: Math.min(w, x, y, z), high: Math.max(w, x, y, z) };
}

const product = (a: Interval, b: Interval): Interval => wrapped(corners(a, b, (x, y) => x * y));
const magnitude = ({ low, high }: Interval): number => Math.max(-low, high);
const shiftedRight = (a: Interval, b: Interval): Interval =>
  corners(a, wrapped(b, unsignedBits(6)), (x, y) => Math.floor(x / 2 ** y));

function ofBinary(operator: BinaryOperator, a: Interval, b: Interval): Interval {
  switch (operator) {
    case 'add':
      return wrapped({ low: a.low + b.low, high: a.high + b.high });
    case 'step':
      return both({ low: a.low + b.low, high: a.high + b.high }, anyWord);
    case 'subtract':
      return wrapped({ low: a.low - b.high, high: a.high - b.low });
    case 'multiply':
      return product(a, b);
    case 'multiply-signed-16':
      return product(wrapped(a, signedBits(16)), wrapped(b, signedBits(16)));
    case 'multiply-unsigned-16':
      return product(wrapped(a, unsignedBits(16)), wrapped(b, unsignedBits(16)));
    case 'divide':
      return b.low > 0 ? corners(a, b, (x, y) => Math.trunc(x / y)) : anyWord;
    case 'remainder':
      return { low: a.low < 0 ? 1 - magnitude(b) : 0, high: magnitude(b) - 1 };
    case 'and': {
      const highs = [a, b].filter(({ low }) => low >= 0).map(({ high }) => high);
      return highs.length > 0 ? { low: 0, high: Math.min(...highs) } : anyWord;
    }
    case 'or':
    case 'xor':
      return a.low < 0 || b.low < 0 ? anyWord : unsignedBits(32 - Math.clz32(a.high | b.high));
    case 'shift-left':
      return wrapped(corners(a, wrapped(b, unsignedBits(6)), (x, y) => x * 2 ** y));
    case 'shift-right':
      return wrapped(shiftedRight(a.low < 0 ? unsignedBits(32) : a, b));
    case 'shift-arithmetic':
      return shiftedRight(a, b);
    case 'rotate-left':
      return anyWord;
  }
}

export function ofInstruction(node: Instruction, of: (operand: Operand) => Interval): Interval {
  if (node.kind === 'Copy') return of(node.from);
  if (node.kind === 'Binary') return ofBinary(node.operator, of(node.left), of(node.right));
  if (node.kind === 'Load' && node.bytes < 4) {
    return (node.signed ? signedBits : unsignedBits)(8 * node.bytes);
  }
  if (node.kind !== 'Unary') return anyWord;
  const a = of(node.operand);
  if (node.operator === 'negate') return wrapped({ low: -a.high, high: -a.low });
  if (node.operator === 'extend-8') return wrapped(a, signedBits(8));
  return node.operator === 'extend-16' ? wrapped(a, signedBits(16)) : anyWord;
}

/** The part of `a` that can pass the test against something in `b`. */
export function passing(a: Interval, test: Test, b: Interval): Interval {
  switch (test) {
    case '=':
      return both(a, b);
    case '<>':
      if (b.low !== b.high) return a;
      return { low: a.low + Number(a.low === b.low), high: a.high - Number(a.high === b.low) };
    case '<':
    case '<=':
      return both(a, { low: a.low, high: b.high - Number(test === '<') });
    case '>':
    case '>=':
      return both(a, { low: b.low + Number(test === '>'), high: a.high });
    case 'u<':
    case 'u<=':
      return b.low < 0 ? a : both(a, { low: 0, high: b.high - Number(test === 'u<') });
    case 'u>':
    case 'u>=':
      return a.low < 0 || b.low < 0 ? a : passing(a, test === 'u>' ? '>' : '>=', b);
  }
}
