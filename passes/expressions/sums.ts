/** The outline that every way of evaluating an expression shares (§6.1.3). */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import type { RangeChecked, WellTyped } from '../languages/expression-steps.ts';
import type { NumberType } from '../languages/numbers.ts';
import { constant, negation, type Value } from './typed-nodes.ts';

export type Source = Sort<typeof RangeChecked, 'expression'>;
export type Go = Tools<typeof RangeChecked, typeof WellTyped>['go'];

/** Adds an expression's terms in `type`. `term` brings each to that type, unless it is a Real. */
export function sum(root: Source, type: NumberType, go: Go, term: (node: Source) => Value): Value {
  function part(node: Source): Value {
    const { span } = node;
    if (node.kind === 'Real') return constant(node.value, type, span);
    if (node.kind === 'Negate') return negation(part(node.operand), type, span);
    if (node.kind === 'Conditional') {
      const condition = go.condition(node.condition);
      const [consequence, alternative] = [part(node.consequence), part(node.alternative)];
      return { kind: 'Conditional', span, condition, consequence, alternative };
    }
    if (node.kind === 'Arithmetic' && (node.operator === '+' || node.operator === '-')) {
      const { operator, left, right } = node;
      return { kind: 'Operation', span, operator, type, left: part(left), right: part(right) };
    }
    return term(node);
  }
  return part(root);
}
