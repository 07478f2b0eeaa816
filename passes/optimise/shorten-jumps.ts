/**
 * Sends each jump straight to where it will end up.
 *
 *   if x < 0 goto a else c; a: goto b   =>   if x < 0 goto b else c
 *
 * Lowering, inlining and leaving SSA form all make such blocks freely, and leave them to this pass.
 */
import { definePass } from '../framework/pass.ts';
import { Flow } from '../languages/flow.ts';
import { jump, mapped, pruned, retargeted, withBlocks } from './edit.ts';

export const shortenJumps = definePass('shorten-jumps', Flow, Flow, {
  Function(procedure) {
    const onward = new Map<string, string>();
    for (const { label, instructions, exit } of procedure.blocks) {
      if (instructions.length === 0 && exit.kind === 'Jump') onward.set(label, exit.target);
    }
    function destination(label: string): string {
      const next = onward.get(label);
      if (next === undefined) return label;
      // Forgetting the step while it is followed makes an empty endless loop end the search.
      onward.delete(label);
      const last = destination(next);
      if (last !== label) onward.set(label, last);
      return last;
    }
    const blocks = mapped(procedure.blocks, (original) => {
      const block = retargeted(original, destination);
      const { exit } = block;
      const isIdle = exit.kind === 'Branch' && exit.yes === exit.no;
      return isIdle ? { ...block, exit: jump(exit.yes, exit.span) } : block;
    });
    return pruned(withBlocks(procedure, blocks));
  },
});
