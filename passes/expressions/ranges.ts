/** Works out how great a value can be, from declared widths and constants alone. */
import { routines } from '../languages/routines.ts';
import type { Tree, TreeNode } from '../languages/trees.ts';
import {
  magnitude,
  nearest,
  type Range,
  scaled,
  signedRange,
  whole,
  widthOfType,
} from './representation.ts';

type Expression = Tree<'expression'>;

const held = { 8: signedRange(8), 16: signedRange(16), 32: signedRange(32), 64: signedRange(64) };

/** Whether a value, where it is not an operand of exact arithmetic, is one word or two. */
export function widthOf(node: Expression): 32 | 64 {
  switch (node.kind) {
    case 'Read':
      return widthOfType(node.reference.type);
    case 'Call':
      return node.result ? widthOfType(node.result) : 32;
    case 'Routine':
      return routines[node.name].result;
    case 'Join':
      return 64;
    case 'Wrap':
      return node.bits === 64 ? 64 : 32;
    case 'Bitwise':
      return node.width;
    case 'Conditional':
      return widthOf(node.consequence);
    case 'After':
      return widthOf(node.value);
    case 'InRange':
    case 'NonZero':
      return widthOf(node.operand);
    default:
      return 32;
  }
}

export const isWithin = (range: Range, bounds: Range): boolean =>
  range.lowest >= bounds.lowest && range.highest <= bounds.highest;

/** Whether a value, even after `extra` is added, is sure to fit so many bits with its sign. */
export function fits(node: Expression, bits: keyof typeof held, extra = 0n): boolean {
  const { lowest, highest } = rangeOf(node);
  return isWithin({ lowest, highest: highest + extra }, held[bits]);
}

/** The least range that holds all of the values. */
function spanning(...values: bigint[]): Range {
  let [lowest, highest] = [values[0], values[0]];
  for (const value of values) {
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  return { lowest, highest };
}

function ends(node: Expression): bigint[] {
  const { lowest, highest } = rangeOf(node);
  return [lowest, highest];
}

const shift = (value: bigint, places: number): bigint => nearest(scaled(whole(value), places));

/** Each of these operations has its extremes where its operands have theirs. */
function exactRange({ operator, left, right }: TreeNode<'Exact'>): Range {
  const [[a, b], [c, d]] = [ends(left), ends(right)];
  if (operator === '*') return spanning(a * c, a * d, b * c, b * d);
  return operator === '+' ? { lowest: a + c, highest: b + d } : { lowest: a - d, highest: b - c };
}

function quotientRange({ places, left, right }: TreeNode<'Quotient'>): Range {
  const { highest: dividend } = spanning(...ends(left).map(magnitude));
  const { lowest: divisor } = rangeOf(right);
  const size = shift(dividend, places) / (divisor > 0n ? divisor : 1n) + 1n;
  return spanning(-size, size);
}

/** What a mask or a shift by a constant leaves of a word, as when a field is taken out. */
function maskedRange(operator: string, constant: Expression): Range {
  if (constant.kind !== 'Word' || constant.value < 0) return held[32];
  const { value } = constant;
  if (operator === 'and') return spanning(0n, BigInt(value));
  if (value === 0 || value > 31) return held[32];
  if (operator === 'shift-right') return spanning(0n, BigInt(-1 >>> value));
  return operator === 'shift-arithmetic' ? signedRange(32 - value) : held[32];
}

function findRange(node: Expression): Range {
  switch (node.kind) {
    case 'Word':
    case 'Whole':
      return spanning(BigInt(node.value));
    case 'Read':
      return held[node.reference.type.bits];
    case 'Wrap':
      return fits(node.operand, node.bits) ? rangeOf(node.operand) : held[node.bits];
    case 'Exact':
      return exactRange(node);
    case 'ShiftUp':
      return spanning(...ends(node.operand).map((end) => shift(end, node.places)));
    case 'RoundDown':
      return spanning(...ends(node.operand).map((end) => shift(end, -node.places)));
    case 'Quotient':
      return quotientRange(node);
    case 'Binary':
      return maskedRange(node.operator, node.right);
    case 'Conditional':
      return spanning(...ends(node.consequence), ...ends(node.alternative));
    case 'InRange':
    case 'NonZero':
      return rangeOf(node.operand);
    default:
      return held[widthOf(node)];
  }
}

/** Remembered, so that asking at every node of a long sum takes only linear time. */
const known = new WeakMap<Expression, Range>();

export function rangeOf(node: Expression): Range {
  const range = known.get(node) ?? findRange(node);
  known.set(node, range);
  return range;
}
