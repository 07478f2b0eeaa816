/**
 * Under `--checks`, tests each subscript against its bounds.
 *
 *   INTEGER ARRAY a[1:10]; a[i]   =>   a[{ t := i; IF t + -1 u>= 10 THEN FAIL subscript; t }]
 *
 * Taken as unsigned, a subscript below the lower bound comes out huge, so one test covers both
 * ends. The bounds of an array parameter are read through one of its hidden parameters.
 */
import { share } from '../expressions/words.ts';
import type { Tools } from '../framework/cases.ts';
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { Explicit } from '../languages/explicit.ts';
import { integerType } from '../languages/numbers.ts';
import { lengthOf } from '../storage/sizes.ts';
import { factNames } from './array-facts.ts';
import { plus, when, wordIn } from './nodes.ts';

type L = typeof Explicit;
type Expression = Sort<L, 'expression'>;

/** How far a subscript is above its lower bound, and the length that this must stay below. */
function distanceAndLength(
  { name, bounds }: Kind<L, 'Element'>,
  dimension: number,
  subscript: Expression,
  make: Make<L>,
): [Expression, Expression] {
  const known = bounds?.[dimension];
  if (known) return [plus(subscript, -known.lower, make), make.Word({ value: lengthOf(known) })];
  const [, , table] = factNames(name);
  const [lower, length] = [0, 4].map((offset) => {
    const address = plus(wordIn(table, make), 8 * dimension + offset, make);
    return make.Read({ reference: make.At({ type: integerType, address }) });
  });
  return [make.Binary({ operator: 'subtract', left: subscript, right: lower }), length];
}

function checked(element: Kind<L, 'Element'>, dimension: number, tools: Tools<L, L>): Expression {
  const { make } = tools;
  const [subscript, known] = [element.subscripts[dimension], element.bounds?.[dimension]];
  if (known && subscript.kind === 'Word') {
    if (subscript.value >= known.lower && subscript.value <= known.upper) return subscript;
  }
  return share(subscript, 32, tools, (value) => {
    const [distance, length] = distanceAndLength(element, dimension, value, make);
    const effect = when([distance, 'u>=', length], make.Fail({ failure: 'subscript' }), make);
    return make.After({ effect, value });
  });
}

export const checkSubscripts = definePass('check-subscripts', Explicit, Explicit, (_, context) => {
  if (!context.settings.checks) return {};
  return {
    Element: (element, tools) => ({
      ...element,
      subscripts: element.subscripts.map((_, dimension) => checked(element, dimension, tools)),
    }),
  };
});
