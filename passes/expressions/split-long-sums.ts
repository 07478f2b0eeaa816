/**
 * Forms a 64-bit sum or difference a word at a time.
 *
 *   long_add(a, b)   =>   { low := low(a) + low(b); high := high(a) + high(b);
 *                           join(IF low u< low(a) THEN high + 1 ELSE high, low) }
 *
 * The routine is only two instructions, but calling it ties up four particular registers. A sum of
 * words has carried just when it comes out below one of them.
 */
import { definePass } from '../framework/pass.ts';
import { Guardless } from '../languages/expression-steps.ts';
import { type Expression, type Halves, isInLibrary, type Kit, withHalves } from './halves.ts';
import { share, withConstant } from './words.ts';

function sum(operator: 'add' | 'subtract', a: Halves, b: Halves, tools: Kit): Expression {
  const { make } = tools;
  const part = (half: keyof Halves, use: (value: Expression) => Expression): Expression =>
    share(make.Binary({ operator, left: a[half], right: b[half] }), 32, tools, use);
  return part('high', (high) =>
    part('low', (low) => {
      // A difference has borrowed just when it comes out above what it was taken from.
      const test = operator === 'add' ? 'u<' : 'u>';
      const condition = make.Test({ test, left: low, right: a.low });
      const consequence = withConstant(high, operator, 1, make);
      const carried = make.Conditional({ condition, consequence, alternative: high });
      return make.Join({ high: carried, low });
    }),
  );
}

export const splitLongSums = definePass('split-long-sums', Guardless, Guardless, {
  Routine(node, tools) {
    const { name, operands } = node;
    if ((name !== 'long_add' && name !== 'long_subtract') || isInLibrary(node)) return node;
    const operator = name === 'long_add' ? 'add' : 'subtract';
    return withHalves(operands[0], tools, (a) =>
      withHalves(operands[1], tools, (b) => sum(operator, a, b, tools)),
    );
  },
});
