/**
 * Gets a quotient and its remainder from one division.
 *
 *   q = a / b; r = a % b   =>   q, r.1 = routine divide(a, b); q.1, r = routine divide(a, b)
 *
 * The two routines are now the same, so `number-values` drops the second.
 */
import { type Binary, forEachAction, isNumber, keyOf } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { exponentOf } from './arithmetic.ts';
import { mapped, withBlocks, withCode } from './edit.ts';

const keyFor = (operator: string, { left, right }: Binary): string =>
  `${keyOf(left)} ${operator} ${keyOf(right)}`;

/** Division by a power of two is done by shifting. */
const isSlow = (node: Binary): boolean =>
  (node.operator === 'divide' || node.operator === 'remainder') &&
  !(isNumber(node.right) && exponentOf(node.right) !== undefined);

export const pairDivisions = definePass('pair-divisions', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const present = new Set<string>();
    forEachAction(procedure.blocks, (node) => {
      if (node.kind === 'Binary' && isSlow(node)) present.add(keyFor(node.operator, node));
    });
    if (present.size < 2) return procedure;
    function paired(node: Instruction): Instruction {
      if (node.kind !== 'Binary' || !isSlow(node)) return node;
      const { span, to, operator, left, right } = node;
      if (!present.has(keyFor(operator === 'divide' ? 'remainder' : 'divide', node))) return node;
      const results = operator === 'divide' ? [to, fresh('remainder')] : [fresh('quotient'), to];
      return { kind: 'Routine', span, results, name: 'divide', operands: [left, right] };
    }
    const blocks = mapped(procedure.blocks, (block) =>
      withCode(block, mapped(block.instructions, paired)),
    );
    return withBlocks(procedure, blocks);
  },
});
