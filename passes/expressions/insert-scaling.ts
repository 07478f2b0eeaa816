/**
 * Rewrites fixed-point arithmetic as integer arithmetic, with every shift that §6.1.3 implies.
 *
 *   FIXED(16,8) x, y; FIXED(32,12) z;
 *   x := 1.5         =>   x := 384
 *   z := x           =>   z := x << 4
 *   x := z + y       =>   x := wrap16(round(z >> 4) + y)
 *   z := x * y       =>   z := round((x * y) >> 4)
 *   x := x / y       =>   x := wrap16(round((x << 8) / nonzero(y)))
 *
 * A FIXED with f fraction bits is held as a count of steps of 2^-f, and the binary point exists
 * only in the compiler. Multiplying two counts adds their scales, and dividing subtracts them. A
 * shift then moves the point to where the result's type wants it.
 *
 * The new arithmetic is exact, on integers of any size, so bits are lost only at a `round` or a
 * `wrap`. Fitting it into registers is left to `choose-widths`. A LONG INTEGER comes this way too,
 * as fixed point with no fraction bits.
 */
import { definePass } from '../framework/pass.ts';
import { Scaled, Worded } from '../languages/expression-steps.ts';
import {
  exact,
  type Maker,
  powerOfTwo,
  type Steps,
  shifted,
  unwrapped,
  wrapped,
} from './exact-nodes.ts';
import { fractionOf, stepsOf } from './representation.ts';

/** left × right × 2^places. A factor that is a power of two only moves the point. */
function product(left: Steps, right: Steps, places: number, make: Maker): Steps {
  const [leftPower, rightPower] = [powerOfTwo(left), powerOfTwo(right)];
  if (rightPower !== undefined) return shifted(left, places + rightPower, make);
  if (leftPower !== undefined) return shifted(right, places + leftPower, make);
  return shifted(make.Exact({ operator: '*', left, right }), places, make);
}

/** left ÷ right × 2^places. The shift comes first, or the division would lose the fraction. */
function quotient(left: Steps, right: Steps, places: number, make: Maker): Steps {
  const power = powerOfTwo(right);
  if (power !== undefined) return shifted(left, places - power, make);
  return make.Quotient({ places, left, right });
}

export const insertScaling = definePass('insert-scaling', Worded, Scaled, {
  Constant: ({ type, value }, { make }) =>
    wrapped(make.Whole({ value: stepsOf(value, type) }), type, make),

  Convert: ({ from, to, operand }, { make }) =>
    wrapped(shifted(exact(operand), fractionOf(to) - fractionOf(from), make), to, make),

  Product({ operator, type, leftType, rightType, left, right }, { make }) {
    const [result, first, second] = [type, leftType, rightType].map(fractionOf);
    const steps =
      operator === '*'
        ? product(exact(left), exact(right), result - (first + second), make)
        : quotient(exact(left), exact(right), result - (first - second), make);
    return wrapped(steps, type, make);
  },

  // The operands are at one scale already, so nothing needs shifting.
  Operation({ operator, type, left, right }, { make }) {
    if (operator === '/') return make.Routine({ name: 'long_divide', operands: [left, right] });
    const [first, second] = [unwrapped(left, type), unwrapped(right, type)];
    const steps =
      operator === '*'
        ? product(exact(left), exact(right), 0, make)
        : make.Exact({ operator, left: first, right: second });
    return wrapped(steps, type, make);
  },

  Negation({ type, operand }, { make }) {
    const [left, right] = [make.Whole({ value: 0n }), unwrapped(operand, type)];
    return wrapped(make.Exact({ operator: '-', left, right }), type, make);
  },

  Comparison: ({ operator, left, right }, { make }) =>
    make.ExactTest({ test: operator, left: exact(left), right: exact(right) }),
});
