/**
 * Adds up the parts of a subscript before adding the array's address to them.
 *
 *   p = row + @map; q = p + column   =>   t = row + column; q = t + @map
 *
 * The back end can then see one index into a known array, and often work it out in 16 bits. A `p`
 * that is used again, or was moved out of a loop, is worth keeping as it is.
 */
import { definitionsOf } from '../analysis/definitions.ts';
import { isAddress, isTemporary } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import type { Operand } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import type { Improvement } from './identities.ts';
import { rewriteValues } from './rewrite-values.ts';

export const addBasesLast = definePass('add-bases-last', Ssa, Ssa, {
  Function: (procedure, { fresh }) =>
    rewriteValues(procedure, fresh, {
      instruction(node, sweep) {
        if (node.kind !== 'Binary' || node.operator !== 'add') return undefined;
        const regrouped = (pointer: Operand, index: Operand): Improvement => {
          const sum = sweep.madeBy('add', pointer);
          if (!sum || !isAddress(sum.right) || !isTemporary(index)) return undefined;
          const isNear = definitionsOf(procedure).get(pointer)?.vertex === sweep.vertex;
          if (!isNear || !sweep.isUsedOnce(pointer)) return undefined;
          return { ...node, left: sweep.binary('add', sum.left, index), right: sum.right };
        };
        return regrouped(node.left, node.right) ?? regrouped(node.right, node.left);
      },
    }),
});
