/**
 * Gives every operation its type, so that each conversion that §6.1.3 implies is written out.
 *
 *   FLOATING x; FIXED(16,8) f; INTEGER i, j;
 *   x := i / j       =>   x := FLOATING(i) / FLOATING(j)
 *   i := f * f + f   =>   i := FIXED(32,0)(f * f) + INTEGER(f)
 *
 * In Coral, what `i / j` means depends on where it stands. After this pass, no expression's meaning
 * depends on its place. This file says which type each place requires; `terms.ts` does the rest.
 */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { RangeChecked, WellTyped } from '../languages/expression-steps.ts';
import { integerType, type NumberType } from '../languages/numbers.ts';
import { operandsOf, workingType } from './operands.ts';
import { promoted } from './representation.ts';
import type { Go, Source } from './sums.ts';
import { evaluate, evaluateAndNarrow, rawBits } from './terms.ts';
import type { Value } from './typed-nodes.ts';

/** An expression that no case below claims is a subscript, a switch index or an address. */
const index = {
  down: (node: Source, { go }: Tools<typeof RangeChecked, typeof WellTyped>): Value =>
    evaluate(node, integerType, go),
};

function forElement(
  element: Sort<typeof RangeChecked, 'forElement'>,
  type: NumberType,
  go: Go,
): Sort<typeof WellTyped, 'forElement'> {
  const typed = (node: Source): Value => evaluate(node, type, go);
  if (element.kind === 'Single') return { ...element, value: typed(element.value) };
  if (element.kind === 'While') {
    return { ...element, value: typed(element.value), condition: go.condition(element.condition) };
  }
  const [first, step, limit] = [element.first, element.step, element.limit].map(typed);
  return { ...element, first, step, limit };
}

export const typeTerms = definePass('type-terms', RangeChecked, WellTyped, {
  Assign: {
    down: ({ target, value }, { make, go }) =>
      make.Assign({
        target: go.reference(target),
        value: evaluate(value, promoted(target.type), go),
      }),
  },
  Answer: {
    down: (node, { go }) => ({ ...node, value: evaluateAndNarrow(node.value, node.type, go) }),
  },
  ValueActual: {
    down: (node, { go }) => ({ ...node, value: evaluateAndNarrow(node.value, node.type, go) }),
  },
  CodedValue: { down: (node, { go }) => ({ ...node, value: evaluate(node.value, node.type, go) }) },
  Perform: { down: ({ call }, { make, go }) => make.Perform({ call: rawBits(call, go) }) },
  For: {
    down: ({ variable, elements, body }, { make, go }) =>
      make.For({
        variable: go.reference(variable),
        elements: elements.map((element) => forElement(element, promoted(variable.type), go)),
        body: go.statement(body),
      }),
  },
  Code: {
    down({ text, outputs, inputs }, { make, go }) {
      // A lone reference stays as it is, because the instruction may want it in memory.
      const input = (node: Source, i: number): Value =>
        node.kind === 'Read'
          ? rawBits(node, go)
          : evaluateAndNarrow(node, text.operands[outputs.length + i].type, go);
      const places = outputs.map((output) => go.reference(output));
      return make.Code({ text, outputs: places, inputs: inputs.map(input) });
    },
  },
  Compare: {
    down(node, { make, go }) {
      const type = workingType(operandsOf(node.left, node.right));
      const [left, right] = [evaluate(node.left, type, go), evaluate(node.right, type, go)];
      return make.Comparison({ operator: node.operator, type, left, right });
    },
  },
  Integer: index,
  Real: index,
  Read: index,
  Call: index,
  Negate: index,
  Arithmetic: index,
  Bracket: index,
  Typed: index,
  Checked: index,
  Logic: index,
  Bits: index,
});
