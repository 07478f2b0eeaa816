/**
 * Gives each way out of a loop its own copy of a test that asks why the loop ended.
 *
 *   if j >= m goto out ...; if a <> b goto out ...; out: if j = m goto found else lost
 *   =>   if j >= m goto out.1 ...; if a <> b goto out.2 ...;
 *        out.1: if j = m ...; out.2: if j = m ...
 *
 * Where the ways meet, nothing is known. On each way by itself, `decide-branches` can often tell.
 */
import { graphOf } from '../analysis/graph.ts';
import { depthOf } from '../analysis/loops.ts';
import { temporariesIn } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow } from '../languages/flow.ts';
import { redirected } from './copies.ts';

const mostWays = 4;

export const splitTests = definePass('split-tests', Flow, Flow, {
  Function(procedure, { fresh }) {
    const depth = depthOf(procedure);
    const blocks = [...procedure.blocks];
    const copies = new Map<number, Block[]>();
    for (const vertex of graphOf(procedure).order) {
      const { label, index, predecessors } = vertex;
      const { instructions, exit } = blocks[index];
      if (exit.kind !== 'Branch' || instructions.length > 0) continue;
      if (predecessors.length < 2 || predecessors.length > mostWays) continue;
      const asked = temporariesIn(exit);
      const tellsWhy = predecessors.some(
        (way) =>
          depth(way.label) > depth(label) &&
          temporariesIn(blocks[way.index].exit).some((name) => asked.includes(name)),
      );
      if (!tellsWhy || predecessors.some((way) => vertex.dominates(way))) continue;
      const made = predecessors.slice(1).map((way) => {
        const copy = { ...blocks[index], label: fresh(label) };
        [blocks[way.index]] = redirected([blocks[way.index]], label, copy.label);
        return copy;
      });
      copies.set(index, made);
    }
    if (copies.size === 0) return procedure;
    return {
      ...procedure,
      blocks: blocks.flatMap((block, i) => [block, ...(copies.get(i) ?? [])]),
    };
  },
});
