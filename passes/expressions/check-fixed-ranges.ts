/**
 * Under `--checks`, marks each value that is about to be stored as a FIXED.
 *
 *   x := a * b   =>   x := CHECKED FIXED(12,4)(a * b)
 *
 * A value that is too big for its Totalbits would otherwise wrap in silence. The mark goes on
 * before terms are typed, since the check must see the value before it wraps.
 */
import type { Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { Paired, RangeChecked } from '../languages/expression-steps.ts';
import type { NumberType } from '../languages/numbers.ts';

type Expression = Sort<typeof RangeChecked, 'expression'>;
type Maker = Make<typeof RangeChecked>;

function checked(operand: Expression, type: NumberType, make: Maker, unsigned = false): Expression {
  return type.kind === 'fixed' ? make.Checked({ type, unsigned, operand }) : operand;
}

export const checkFixedRanges = definePass(
  'check-fixed-ranges',
  Paired,
  RangeChecked,
  (_, { settings }) => {
    if (!settings.checks) return {};
    return {
      Assign({ target, value }, { make }) {
        const unsigned = target.kind === 'Field' && target.element.part?.signed === false;
        return make.Assign({ target, value: checked(value, target.type, make, unsigned) });
      },
      Answer: ({ value, type }, { make }) =>
        make.Answer({ value: checked(value, type, make), type }),
      ValueActual: ({ value, type }, { make }) =>
        make.ValueActual({ value: checked(value, type, make), type }),
      For(loop, { make }) {
        const { type } = loop.variable;
        const elements = loop.elements.map((element) =>
          element.kind === 'Step'
            ? { ...element, first: checked(element.first, type, make) }
            : { ...element, value: checked(element.value, type, make) },
        );
        return { ...loop, elements };
      },
    };
  },
);
