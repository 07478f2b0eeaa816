/**
 * Gives each loop a block that runs just once on the way into it.
 *
 *   if n < 1 goto done else body   =>   if n < 1 goto done else before.1; before.1: goto body
 *
 * That is where later passes put what they take out of the loop. If none does, the block is
 * still empty at the end, and is skipped.
 */
import { loopsOf } from '../analysis/loops.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow } from '../languages/flow.ts';
import { redirected } from './copies.ts';
import { jump, newBlock, pruned } from './edit.ts';

export const addPreheaders = definePass('add-preheaders', Flow, Flow, {
  Function(procedure, { fresh }) {
    const blocks = [...procedure.blocks];
    const added = new Map<number, Block[]>();
    for (const { header, members, preheader } of loopsOf(procedure).all) {
      if (preheader) continue;
      const label = fresh('before');
      added.set(header.index, [newBlock(label, [], jump(header.label, blocks[header.index].span))]);
      for (const { index } of header.predecessors.filter((each) => !members.has(each))) {
        [blocks[index]] = redirected([blocks[index]], header.label, label);
      }
    }
    if (added.size === 0) return procedure;
    return pruned({
      ...procedure,
      blocks: blocks.flatMap((block, i) => [...(added.get(i) ?? []), block]),
    });
  },
});
