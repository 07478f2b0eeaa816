/**
 * Under `--checks`, tests each subscript against its bounds.
 *
 *   INTEGER ARRAY a[1:10]; a[i]   =>   a[{ t := i; IF t + -1 u>= 10 THEN FAIL subscript; t }]
 *
 * Taken as unsigned, a subscript below the lower bound comes out huge, so one test covers both
 * ends. The bounds of an array parameter are read through one of its hidden parameters.
 */

import type { Tools } from '../framework/cases.ts';
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import type { Bounds } from '../languages/declarations.ts';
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

const isPlainlyInRange = (subscript: Expression, bounds: Bounds | undefined): boolean =>
  bounds !== undefined &&
  subscript.kind === 'Word' &&
  subscript.value >= bounds.lower &&
  subscript.value <= bounds.upper;

/** Both subscripts of a pair are evaluated before either is tested. */
function checked(element: Kind<L, 'Element'>, { make, fresh }: Tools<L, L>): Sort<L, 'reference'> {
  const evaluating: Sort<L, 'statement'>[] = [];
  const testing: Sort<L, 'statement'>[] = [];
  const [first, ...rest] = element.subscripts.map((value, dimension) => {
    if (isPlainlyInRange(value, element.bounds?.[dimension])) return value;
    const target = make.Temporary({ name: fresh('t'), type: integerType });
    const subscript = make.Read({ reference: target });
    const [distance, length] = distanceAndLength(element, dimension, subscript, make);
    evaluating.push(make.Assign({ target, value }));
    testing.push(when([distance, 'u>=', length], make.Fail({ failure: 'subscript' }), make));
    return subscript;
  });
  if (testing.length === 0) return element;
  const effect = make.Sequence({ body: [...evaluating, ...testing] });
  return { ...element, subscripts: [make.After({ effect, value: first }), ...rest] };
}

export const checkSubscripts = definePass(
  'check-subscripts',
  Explicit,
  Explicit,
  (_, { settings }) => (settings.checks ? { Element: checked } : {}),
);
