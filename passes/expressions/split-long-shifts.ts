/**
 * Shifts a 64-bit value by a constant a word at a time.
 *
 *   long_shift_left(a, 4)     =>   join(high(a) << 4 | low(a) >>> 28, low(a) << 4)
 *   long_shift_right(a, 40)   =>   join(0, high(a) >>> 8)
 *
 * The routine must first find out which side of 32 its count is. Here we know, and if only one word
 * of the result is wanted, the optimiser will drop the work for the other.
 */
import { definePass } from '../framework/pass.ts';
import { Guardless } from '../languages/expression-steps.ts';
import type { BinaryOperator } from '../languages/operators.ts';
import { type Expression, type Halves, isInLibrary, type Kit, withHalves } from './halves.ts';
import { withConstant } from './words.ts';

const operators: Readonly<Partial<Record<string, BinaryOperator>>> = {
  long_shift_left: 'shift-left',
  long_shift_right: 'shift-right',
  long_shift_arithmetic: 'shift-arithmetic',
};

function shifted(operator: BinaryOperator, a: Halves, count: number, { make }: Kit): Expression {
  const isLeft = operator === 'shift-left';
  // Bits cross from the giver into the taker.
  const [giver, taker] = isLeft ? [a.low, a.high] : [a.high, a.low];
  const emptied = withConstant(giver, operator, Math.min(count, 32), make);
  const filled =
    count >= 32
      ? withConstant(giver, operator, count - 32, make)
      : make.Binary({
          operator: 'or',
          left: withConstant(taker, isLeft ? 'shift-left' : 'shift-right', count, make),
          right: withConstant(giver, isLeft ? 'shift-right' : 'shift-left', 32 - count, make),
        });
  return make.Join(isLeft ? { high: filled, low: emptied } : { high: emptied, low: filled });
}

export const splitLongShifts = definePass('split-long-shifts', Guardless, Guardless, {
  Routine(node, tools) {
    const operator = operators[node.name];
    const [value, count] = node.operands;
    if (!operator || count.kind !== 'Word' || isInLibrary(node)) return node;
    if (count.value < 0 || count.value > 63) return node;
    return withHalves(value, tools, (halves) => shifted(operator, halves, count.value, tools));
  },
});
