/**
 * Spells out each guard on a value as a test that may end the program.
 *
 *   nonzero(j)        =>   { t := j; IF t = 0 THEN FAIL division; t }
 *   within(i, 0:29)   =>   { t := i; IF t < 0 OR t > 29 THEN FAIL subscript; t }
 *
 * A guard has been a single node until now so that `choose-widths` could see through it.
 */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { Guardless, Sized } from '../languages/expression-steps.ts';
import type { Failure, Test } from '../languages/operators.ts';
import { widthOf } from './ranges.ts';
import { signedRange } from './representation.ts';
import { long, share, word } from './words.ts';

type Expression = Sort<typeof Guardless, 'expression'>;
type Condition = Sort<typeof Guardless, 'condition'>;
type Compare = (test: Test, constant: bigint) => Condition;

function guard(
  operand: Expression,
  failure: Failure,
  tools: Tools<typeof Sized, typeof Guardless>,
  isWrong: (is: Compare) => Condition,
): Expression {
  const { make } = tools;
  const width = widthOf(operand);
  return share(operand, width, tools, (value) => {
    const condition = isWrong((test, constant) => {
      if (width === 32) return make.Test({ test, left: value, right: word(constant, make) });
      const left = make.Routine({ name: 'long_compare', operands: [value, long(constant, make)] });
      return make.Test({ test, left, right: word(0, make) });
    });
    const effect = make.If({
      condition,
      consequence: make.Fail({ failure }),
      alternative: undefined,
    });
    return make.After({ effect, value });
  });
}

export const lowerGuards = definePass('lower-guards', Sized, Guardless, {
  NonZero: ({ operand }, tools) => guard(operand, 'division', tools, (is) => is('=', 0n)),
  InRange({ lowest, highest, failure, operand }, tools) {
    // An operand that has been narrowed to a word may have been left with bounds beyond a word's.
    const width = widthOf(operand);
    const held = signedRange(width);
    const fitted = (bound: bigint, end: bigint): bigint =>
      BigInt.asIntN(width, bound) === bound ? bound : end;
    return guard(operand, failure, tools, (is) =>
      tools.make.Or({
        left: is('<', fitted(lowest, held.lowest)),
        right: is('>', fitted(highest, held.highest)),
      }),
    );
  },
});
