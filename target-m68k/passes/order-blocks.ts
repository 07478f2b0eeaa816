/**
 * Orders the blocks so that, on the busiest paths, each runs straight on into the next.
 *
 *   top: beq out else body;  body: ...;  bra top   =>   body: ...;  top: bne body else out;  out:
 *
 * A jump costs 10 cycles, and one to the next block costs nothing. Edges are taken from the
 * deepest loops outward, and each joins two chains of blocks if it can.
 */

import { graphOf } from '../../passes/analysis/graph.ts';
import { depthOf } from '../../passes/analysis/loops.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Framed } from '../../passes/languages/m68k.ts';

export const orderBlocks = definePass('order-blocks', Framed, Framed, {
  Subroutine(procedure) {
    const { order } = graphOf(procedure);
    const blocks = order.map(({ index }) => procedure.blocks[index]);
    const depths = order.map(({ label }) => label).map(depthOf(procedure));
    const edges = blocks.flatMap(({ exit }, from) =>
      order[from].successors
        .map(({ rank }) => rank)
        .filter(
          (to) =>
            exit.kind === 'Jump' ||
            (exit.kind !== 'Case' && to > from && blocks[to].exit.kind !== 'Fail'),
        )
        // A branch has a second chance to run on, so a plain jump is served first.
        .map((to) => ({
          from,
          to,
          weight: 2 * Math.min(depths[from], depths[to]) + (exit.kind === 'Jump' ? 1 : 0),
        })),
    );

    const next = new Map<number, number>();
    const hasPrevious = new Set<number>();
    /** For the block at either end of a chain, the block at its other end. */
    const otherEnd = blocks.map((_, i) => i);
    // Of the two arms of an IF, the later runs on into the join, so that both stay near the test.
    for (const { from, to } of edges.sort((a, b) => b.weight - a.weight || b.from - a.from)) {
      if (next.has(from) || hasPrevious.has(to) || otherEnd[from] === to) continue;
      const [head, tail] = [otherEnd[from], otherEnd[to]];
      [otherEnd[head], otherEnd[tail]] = [tail, head];
      next.set(from, to);
      hasPrevious.add(to);
    }

    const heads = blocks.flatMap((_, i) => (hasPrevious.has(i) ? [] : [i]));
    const rank = (head: number): number => (head > 0 && blocks[head].exit.kind === 'Fail' ? 1 : 0);
    const ordered: (typeof blocks)[number][] = [];
    for (const head of heads.sort((a, b) => rank(a) - rank(b))) {
      for (let at: number | undefined = head; at !== undefined; at = next.get(at))
        ordered.push(blocks[at]);
    }
    return { ...procedure, blocks: ordered };
  },
});
