/**
 * Compares 64-bit values a word at a time.
 *
 *   long_compare(a, b) < 0
 *   =>   high(a) < high(b) OR high(a) = high(b) AND low(a) u< low(b)
 *
 * The high words carry the signs, and decide unless they are equal. LONG values are not the only
 * ones to gain: `x < -y` needs 33 bits if `x` and `y` are FIXED(32, f).
 */
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { Guardless } from '../languages/expression-steps.ts';
import { longType } from '../languages/numbers.ts';
import type { Test } from '../languages/operators.ts';
import { halvesOf, isInLibrary } from './halves.ts';

type Condition = Sort<typeof Guardless, 'condition'>;

/** For each order, what settles it between the high words, and else between the low ones. */
const orders: Readonly<Partial<Record<Test, readonly [Test, Test]>>> = {
  '<': ['<', 'u<'],
  '<=': ['<', 'u<='],
  '>': ['>', 'u>'],
  '>=': ['>', 'u>='],
};

export const splitLongTests = definePass('split-long-tests', Guardless, Guardless, {
  Test(node, tools) {
    const { make, fresh } = tools;
    const { test, left: order } = node;
    if (order.kind !== 'Routine' || order.name !== 'long_compare' || isInLibrary(order)) {
      return node;
    }
    const targets = order.operands.map(() => make.Temporary({ name: fresh('t'), type: longType }));
    const [a, b] = targets.map((reference) => halvesOf(make.Read({ reference }), tools));
    // Both operands are evaluated on the way to the first word that is tested.
    const first = order.operands.reduceRight(
      (value, operand, i) =>
        make.After({ effect: make.Assign({ target: targets[i], value: operand }), value }),
      a.high,
    );
    const [highTest, lowTest] = orders[test] ?? [test, test];
    const highs: Condition = make.Test({ test: highTest, left: first, right: b.high });
    const lows: Condition = make.Test({ test: lowTest, left: a.low, right: b.low });
    if (test === '=') return make.And({ left: highs, right: lows });
    if (test === '<>') return make.Or({ left: highs, right: lows });
    const tie = make.Test({ test: '=', left: a.high, right: b.high });
    return make.Or({ left: highs, right: make.And({ left: tie, right: lows }) });
  },
});
