/** Which bits of a value can be set, and how little is needed to get some of its bits right. */
import { type Binary, isNumber } from '../analysis/operands.ts';
import type { Operand } from '../languages/flow.ts';
import { binaryMeanings } from './arithmetic.ts';
import type { Sweep } from './rewrite-values.ts';

const deepest = 5;

export const lowBits = (count: number): number => (count >= 32 ? -1 : 2 ** count - 1);

/** A mask outside which every bit of the value is zero. */
export function possibleBits(value: Operand, sweep: Sweep, depth = deepest): number {
  if (isNumber(value)) return value;
  const node = depth > 0 ? sweep.definitionOf(value) : undefined;
  if (node?.kind === 'Load' && !node.signed) return lowBits(8 * node.bytes);
  if (node?.kind !== 'Binary') return -1;
  const { operator, left, right } = node;
  const of = (operand: Operand): number => possibleBits(operand, sweep, depth - 1);
  if (operator === 'and') return of(left) & of(right);
  if (operator === 'or' || operator === 'xor') return of(left) | of(right);
  const shifts = operator.startsWith('shift') && isNumber(right);
  return shifts ? binaryMeanings[operator](of(left), right) : -1;
}

/** The bits of the left operand that the wanted bits of the result depend on. */
export function wantedOfLeft({ operator, right }: Binary, wanted: number): number {
  if (operator === 'and') return isNumber(right) ? wanted & right : wanted;
  if (operator === 'or' || operator === 'xor') return wanted;
  // A carry moves only upward.
  if (['add', 'subtract', 'multiply'].includes(operator)) return lowBits(32 - Math.clz32(wanted));
  if (operator.endsWith('-16')) return lowBits(16);
  if (!isNumber(right) || right >= 32) return -1;
  if (operator === 'shift-left') return (wanted >>> right) | 0;
  if (operator === 'shift-right') return wanted << right;
  return operator === 'shift-arithmetic' ? (wanted << right) | (1 << 31) : -1;
}

/** The simplest value to be found that agrees with this one in the wanted bits. */
export function justFor(wanted: number, value: Operand, sweep: Sweep, depth = deepest): Operand {
  const node = depth > 0 && wanted !== -1 ? sweep.definitionOf(value) : undefined;
  const less = (operand: Operand, bits = wanted): Operand =>
    justFor(bits, operand, sweep, depth - 1);
  const misses = (operand: Operand): boolean => (possibleBits(operand, sweep) & wanted) === 0;
  if (node?.kind === 'Unary' && node.operator.startsWith('extend')) {
    const kept = lowBits(node.operator === 'extend-8' ? 8 : 16);
    return (wanted & ~kept) === 0 ? less(node.operand) : value;
  }
  if (node?.kind !== 'Binary') return value;
  const { operator, left, right } = node;
  if (operator === 'and' && isNumber(right) && (wanted & ~right) === 0) return less(left);
  if ((operator === 'or' || operator === 'xor') && misses(right)) return less(left);
  if ((operator === 'or' || operator === 'xor') && misses(left)) return less(right);
  // To make a second version of a value that is needed anyway would be no saving.
  if (!sweep.isUsedOnce(value)) return value;
  const bits = wantedOfLeft(node, wanted);
  const [a, b] = [less(left, bits), operator.startsWith('shift') ? right : less(right, bits)];
  return a === left && b === right ? value : sweep.binary(operator, a, b);
}
