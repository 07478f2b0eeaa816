/**
 * Divides by a power of two with a shift.
 *
 *   q = x / 8   =>   bias = (x >> 31) & 7; q = (x + bias) >> 3
 *
 * A shift rounds downward but Coral rounds toward zero, so a negative number is raised first.
 */
import { isNumber } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { exponentOf } from './arithmetic.ts';
import type { Improvement } from './identities.ts';
import { rewriteValues, type Sweep, uses } from './rewrite-values.ts';

function instruction(node: Instruction, sweep: Sweep): Improvement {
  if (node.kind !== 'Binary' || !isNumber(node.right)) return undefined;
  const { operator, left, right } = node;
  const exponent = exponentOf(right);
  if (exponent === undefined || (operator !== 'divide' && operator !== 'remainder'))
    return undefined;
  const bias =
    right === 2
      ? sweep.binary('shift-right', left, 31)
      : sweep.binary('and', sweep.binary('shift-arithmetic', left, 31), right - 1);
  const raised = sweep.binary('add', left, bias);
  if (operator === 'divide')
    return { ...node, operator: 'shift-arithmetic', left: raised, right: exponent };
  return { ...node, operator: 'subtract', right: sweep.binary('and', raised, -right) };
}

export const shiftDivisions = definePass('shift-divisions', Ssa, Ssa, {
  Function: (procedure, { fresh }) =>
    uses(procedure, 'divide', 'remainder')
      ? rewriteValues(procedure, fresh, { instruction })
      : procedure,
});
