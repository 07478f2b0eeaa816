/**
 * Sends each jump straight past any block that only jumps on.
 *
 *   if ... goto edge;  edge: bra top   =>   if ... goto top
 *
 * Such blocks were made to hold copies, which the allocator has now removed.
 */

import { definePass } from '../../passes/framework/pass.ts';
import { Allocated } from '../../passes/languages/m68k.ts';
import { machineGraph } from '../analysis/graph.ts';

export const skipEmptyBlocks = definePass('skip-empty-blocks', Allocated, Allocated, {
  Subroutine(procedure) {
    const onward = new Map(
      procedure.blocks.flatMap(({ label, instructions, exit }) =>
        instructions.length === 0 && exit.kind === 'Jump' ? [[label, exit.target] as const] : [],
      ),
    );
    function final(label: string): string {
      const next = onward.get(label);
      if (next === undefined) return label;
      // Taking the entry out for the moment stops an endless loop of empty blocks.
      onward.delete(label);
      const target = final(next);
      if (target !== label) onward.set(label, target);
      return target;
    }
    const blocks = procedure.blocks.map((block) => {
      const { exit } = block;
      if (exit.kind === 'Jump') return { ...block, exit: { ...exit, target: final(exit.target) } };
      if (exit.kind === 'Case')
        return { ...block, exit: { ...exit, targets: exit.targets.map(final) } };
      if (!('yes' in exit)) return block;
      return { ...block, exit: { ...exit, yes: final(exit.yes), no: final(exit.no) } };
    });
    return { ...procedure, blocks: machineGraph(blocks).blocks };
  },
});
