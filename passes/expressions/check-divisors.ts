/**
 * Guards each integer or fixed-point division against a zero divisor.
 *
 *   i / j   =>   i / nonzero(j)
 *
 * The guard has the place of the division, for the error message. With the test made here, a
 * division is a pure operation, which the optimiser may move or drop.
 */
import type { Kind, Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { DivisorsChecked, Loopless } from '../languages/expression-steps.ts';

type Division = Kind<typeof DivisorsChecked, 'Operation' | 'Product'>;

function guarded(node: Division): Sort<typeof DivisorsChecked, 'expression'> {
  const { operator, type, right, span } = node;
  if (operator !== '/' || type.kind === 'floating') return node;
  if (right.kind === 'Constant' && right.value.numerator !== 0n) return node;
  return { ...node, right: { kind: 'NonZero', span, operand: right } };
}

export const checkDivisors = definePass('check-divisors', Loopless, DivisorsChecked, {
  Operation: guarded,
  Product: guarded,
});
