/**
 * Recognises a remainder, which Coral can only write the long way.
 *
 *   q = a / b; p = q * b; r = a - p   =>   r = a % b
 *
 * The product is rewritten as `a - a % b`, and the subtractions then cancel. A division gives its
 * remainder for nothing, so this saves the multiplication.
 */
import { factorOf } from '../analysis/linear.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import type { Improvement } from './identities.ts';
import { rewriteValues, type Sweep, uses } from './rewrite-values.ts';

function instruction(node: Instruction, sweep: Sweep): Improvement {
  if (node.kind !== 'Binary') return undefined;
  const factor = node.operator === 'multiply' ? node.right : factorOf(node);
  if (factor === undefined) return undefined;
  const [first, second] = [sweep.madeBy('divide', node.left), sweep.madeBy('divide', factor)];
  const division = first?.right === factor ? first : second?.right === node.left && second;
  if (!division) return undefined;
  const remainder = sweep.binary('remainder', division.left, division.right);
  return { ...node, operator: 'subtract', left: division.left, right: remainder };
}

export const findRemainders = definePass('find-remainders', Ssa, Ssa, {
  Function: (procedure, { fresh }) =>
    uses(procedure, 'divide') ? rewriteValues(procedure, fresh, { instruction }) : procedure,
});
