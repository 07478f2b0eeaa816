/**
 * Reaches neighbouring data from an address that is already in a register.
 *
 *   p = t + @track; q = t + @track+4   =>   p = t + @track; q = p + 4
 *
 * A small offset from a register is an addressing mode, but a whole address must be added.
 */
import { graphOf, type Vertex } from '../analysis/graph.ts';
import { isAddress, isTemporary } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { Ssa } from '../languages/ssa.ts';
import { Draft } from './draft.ts';

const reach = 0x7fff;

export const shareBases = definePass('share-bases', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const draft = new Draft(procedure, fresh);
    const bases = new Map<string, { name: string; offset: number; vertex: Vertex }>();
    for (const vertex of graphOf(procedure).order) {
      for (const node of procedure.blocks[vertex.index].instructions) {
        if (node.kind !== 'Binary' || node.operator !== 'add') continue;
        const { to, left, right } = node;
        if (!isTemporary(left) || !isAddress(right)) continue;
        const key = `${left} ${right.name}`;
        const base = bases.get(key);
        if (base?.vertex.dominates(vertex) && Math.abs(right.offset - base.offset) <= reach) {
          draft.replace(node, [{ ...node, left: base.name, right: right.offset - base.offset }]);
        } else bases.set(key, { name: to, offset: right.offset, vertex });
      }
    }
    return draft.finished();
  },
});
