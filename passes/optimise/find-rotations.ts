/**
 * Sees that two shifts of one word make a rotation.
 *
 *   a = x << 5; b = x >>> 27; r = a | b   =>   r = x rol 5
 *
 * Coral has no operator for it, so checksums and ciphers spell it out. The 68000 has one.
 */
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import type { Improvement } from './identities.ts';
import { rewriteValues, type Sweep, uses } from './rewrite-values.ts';

/** The two parts have no bit in common, so all of these join them alike. */
const joiners = ['or', 'xor', 'add'];

function instruction(node: Instruction, sweep: Sweep): Improvement {
  if (node.kind !== 'Binary' || !joiners.includes(node.operator)) return undefined;
  function rotation(first: Operand, second: Operand): Improvement {
    const up = sweep.withNumber('shift-left', first);
    const down = sweep.withNumber('shift-right', second);
    if (!up || up.left !== down?.left || up.right + down.right !== 32) return undefined;
    return sweep.binary('rotate-left', up.left, up.right);
  }
  return rotation(node.left, node.right) ?? rotation(node.right, node.left);
}

export const findRotations = definePass('find-rotations', Ssa, Ssa, {
  Function: (procedure, { fresh }) =>
    uses(procedure, 'shift-right') ? rewriteValues(procedure, fresh, { instruction }) : procedure,
});
