/**
 * Moves a loop's test from its top to its bottom, leaving a copy to guard the way in.
 *
 *   loop: if i > n goto done else body      loop: if i > n goto done else body
 *   body: ...; goto loop               =>   body: ...; if i > n goto done else body
 *
 * Each trip then takes one branch and not two. Past the guard the body is sure to run, which lets
 * later passes move work out of it and count its trips.
 */
import { type Loop, loopsOf } from '../analysis/loops.ts';
import { append } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow, type Procedure } from '../languages/flow.ts';
import { mayBeCopied, redirected } from './copies.ts';

const longestTest = 10;

function testsAtTop({ header, latches, members }: Loop, { blocks }: Procedure): boolean {
  const top = blocks[header.index];
  const wayOut = header.successors.find((next) => !members.has(next));
  if (top.exit.kind !== 'Branch' || !wayOut || blocks[wayOut.index].exit.kind === 'Fail') {
    return false;
  }
  const testsAtBottom = latches.every((latch) => latch.successors.some((to) => !members.has(to)));
  return !testsAtBottom && top.instructions.length <= longestTest && mayBeCopied([top]);
}

export const invertLoops = definePass('invert-loops', Flow, Flow, {
  Function(procedure, { fresh }) {
    const inverted = loopsOf(procedure)
      .all.filter((loop) => testsAtTop(loop, procedure))
      .map((loop) => ({ loop, label: fresh('again') }));
    if (inverted.length === 0) return procedure;
    const blocks = [...procedure.blocks];
    for (const { loop, label } of inverted) {
      for (const { index } of loop.latches) {
        [blocks[index]] = redirected([blocks[index]], loop.header.label, label);
      }
    }
    const added = new Map<number, Block[]>();
    for (const { loop, label } of inverted) {
      const last = loop.latches.reduce((most, { index }) => Math.max(most, index), 0);
      append(added, last, { ...blocks[loop.header.index], label });
    }
    return { ...procedure, blocks: blocks.flatMap((block, i) => [block, ...(added.get(i) ?? [])]) };
  },
});
