/**
 * Rewrites word logic as the machine's operations on words (§6.1.2).
 *
 *   a MASK b        =>   a & b
 *   a SLL n         =>   a << (IF n u< 32 THEN n ELSE 32)
 *   long MASK big   =>   join(high(long) & high(big), low(long) & low(big))
 *
 * In Coral a count that is negative or too great shifts everything out, but the 68000 looks only at
 * a count's low six bits. So a count is clamped, unless its range shows that there is no need.
 */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { Logicless, Scaled } from '../languages/expression-steps.ts';
import { fits, isWithin, rangeOf, widthOf } from './ranges.ts';
import { share, word } from './words.ts';

type Expression = Sort<typeof Logicless, 'expression'>;
type Kit = Tools<typeof Scaled, typeof Logicless>;

const operators = {
  MASK: 'and',
  UNION: 'or',
  DIFFER: 'xor',
  SLL: 'shift-left',
  SRL: 'shift-right',
  SRA: 'shift-arithmetic',
} as const;

const longShifts = {
  SLL: 'long_shift_left',
  SRL: 'long_shift_right',
  SRA: 'long_shift_arithmetic',
} as const;

/** A count as one word. Any count too great for that is as good as -1. */
function countAsWord(count: Expression, tools: Kit): Expression {
  const { make } = tools;
  if (widthOf(count) === 32) return count;
  if (fits(count, 32)) return make.Wrap({ bits: 32, operand: count });
  return share(count, 64, tools, (operand) => {
    const left = make.Half({ half: 'high', operand });
    const condition = make.Test({ test: '=', left, right: word(0, make) });
    const consequence = make.Half({ half: 'low', operand });
    return make.Conditional({ condition, consequence, alternative: word(-1, make) });
  });
}

function clamped(count: Expression, tools: Kit): Expression {
  if (isWithin(rangeOf(count), { lowest: 0n, highest: 63n })) return count;
  const { make } = tools;
  const all = word(32, make);
  return share(count, 32, tools, (left) => {
    const condition = make.Test({ test: 'u<', left, right: all });
    return make.Conditional({ condition, consequence: left, alternative: all });
  });
}

export const lowerWordLogic = definePass('lower-word-logic', Scaled, Logicless, {
  Bitwise({ operator: name, width, left, right }, tools) {
    const { make } = tools;
    const operator = operators[name];
    if (name === 'SLL' || name === 'SRL' || name === 'SRA') {
      const count = countAsWord(right, tools);
      if (width === 64) return make.Routine({ name: longShifts[name], operands: [left, count] });
      return make.Binary({ operator, left, right: clamped(count, tools) });
    }
    if (width === 32) return make.Binary({ operator, left, right });
    return share(left, 64, tools, (first) =>
      share(right, 64, tools, (second) => {
        const combined = (half: 'high' | 'low'): Expression =>
          make.Binary({
            operator,
            left: make.Half({ half, operand: first }),
            right: make.Half({ half, operand: second }),
          });
        return make.Join({ high: combined('high'), low: combined('low') });
      }),
    );
  },
});
