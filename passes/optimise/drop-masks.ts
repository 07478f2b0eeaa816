/**
 * Drops the work on bits that are known to be zero, or that nothing will look at.
 *
 *   a = x & 255; b = a + 1; store.8 [p], b   =>   b = x + 1; store.8 [p], b
 *
 * Lowering masks each field as it is read and again as it is written, and extends each narrow
 * number wherever it is used. Most of that is needless once the pieces are seen together.
 */
import { isNumber } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { justFor, lowBits, possibleBits, wantedOfLeft } from './bits.ts';
import { mapOperands } from './edit.ts';
import type { Improvement } from './identities.ts';
import { rewriteValues, type Sweep, uses } from './rewrite-values.ts';

function instruction(node: Instruction, sweep: Sweep): Improvement {
  if (node.kind === 'Store') {
    const value = justFor(lowBits(8 * node.bytes), node.value, sweep);
    return value === node.value ? undefined : { ...node, value };
  }
  if (node.kind === 'Unary' && node.operator.startsWith('extend')) {
    const operand = justFor(lowBits(node.operator === 'extend-8' ? 8 : 16), node.operand, sweep);
    return operand === node.operand ? undefined : { ...node, operand };
  }
  if (node.kind !== 'Binary') return undefined;
  if (node.operator === 'and' && isNumber(node.right)) {
    const possible = possibleBits(node.left, sweep);
    if ((possible & node.right) === 0) return 0;
    if ((possible & ~node.right) === 0) return node.left;
  }
  // With a number on the right, or with MULS, what goes for one operand goes for both.
  const wanted = wantedOfLeft(node, -1);
  const simpler = mapOperands(node, (operand) => justFor(wanted, operand, sweep));
  return simpler === node ? undefined : simpler;
}

export const dropMasks = definePass('drop-masks', Ssa, Ssa, {
  Function: (procedure, { fresh }) =>
    uses(procedure, 'and', 'or', 'extend-8', 'extend-16')
      ? rewriteValues(procedure, fresh, { instruction })
      : procedure,
});
