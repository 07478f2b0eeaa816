/**
 * Under `--checks`, marks each value that is about to be stored as a FIXED.
 *
 *   x := a * b   =>   x := CHECKED FIXED(12,4)(a * b)
 *
 * A value that is too big for its Totalbits would otherwise wrap in silence. The mark goes on
 * before terms are typed, since the check must see the value before it wraps.
 */
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { Paired, RangeChecked } from '../languages/expression-steps.ts';
import type { NumberType } from '../languages/numbers.ts';

type Expression = Sort<typeof RangeChecked, 'expression'>;

function checked(operand: Expression, type: NumberType, unsigned = false): Expression {
  if (type.kind !== 'fixed') return operand;
  return { kind: 'Checked', span: operand.span, type, unsigned, operand };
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
        return make.Assign({ target, value: checked(value, target.type, unsigned) });
      },
      Answer: ({ value, type }, { make }) => make.Answer({ value: checked(value, type), type }),
      ValueActual: ({ value, type }, { make }) =>
        make.ValueActual({ value: checked(value, type), type }),
      // §6.1.3 has this behave as an assignment to a variable of the type.
      Typed: ({ operand, type }, { make }) => make.Typed({ operand: checked(operand, type), type }),
      For(loop) {
        const { type } = loop.variable;
        const elements = loop.elements.map((element) =>
          element.kind === 'Step'
            ? { ...element, first: checked(element.first, type) }
            : { ...element, value: checked(element.value, type) },
        );
        return { ...loop, elements };
      },
    };
  },
);
