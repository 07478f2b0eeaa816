/** Makes a new induction variable that keeps in step with an old one. */
import type { Definitions } from '../analysis/definitions.ts';
import type { Family } from '../analysis/families.ts';
import { entry } from '../analysis/tables.ts';
import type { Span } from '../framework/span.ts';
import type { Operand, Temporary } from '../languages/flow.ts';
import type { Calculator, Draft } from './draft.ts';

/** The new variable is always `scale` times the old one, plus something invariant. */
export interface Shadow {
  readonly hint: string;
  readonly span: Span;
  readonly scale: Operand;
  /** Adds that something to the scaled first value. */
  start(scaled: Operand, calculate: Calculator): Operand;
}

/** Gives the new name that goes with each member of the family. */
export function addShadow(
  { members, preheader }: Family,
  { hint, span, scale, start }: Shadow,
  definitions: Definitions,
  draft: Draft,
): Map<Operand, Temporary> {
  const names = new Map([...members].map((member) => [member, draft.fresh(hint)]));
  const calculate = draft.calculator(preheader, span);
  const scaled = (value: Operand): Operand => calculate('multiply', value, scale);
  for (const [member, to] of names) {
    const { node, vertex } = entry(definitions, member);
    if (node.kind === 'Phi') {
      const inputs = node.inputs.map(({ from, value }) => ({
        from,
        value: names.get(value) ?? start(scaled(value), calculate),
      }));
      draft.addPhi(vertex, { ...node, to, inputs });
    } else if (node.kind === 'Binary') {
      const [old, stride] = names.has(node.left)
        ? [node.left, node.right]
        : [node.right, node.left];
      const operator = node.operator === 'subtract' ? 'subtract' : 'add';
      draft.addAfter(node, {
        ...node,
        to,
        operator,
        left: entry(names, old),
        right: scaled(stride),
      });
    }
  }
  return names;
}
