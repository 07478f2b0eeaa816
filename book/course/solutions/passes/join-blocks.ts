/** Joins a block to the one before it, if a jump from there is the only way in. */
import { definePass, Flow, type Sort } from 'coral66/pass';

type Block = Sort<typeof Flow, 'block'>;

function targetsOf({ exit }: Block): readonly string[] {
  if (exit.kind === 'Jump') return [exit.target];
  if (exit.kind === 'Branch') return [exit.yes, exit.no];
  return exit.kind === 'Case' ? exit.targets : [];
}

export default definePass('join-blocks', Flow, Flow, {
  Function(procedure) {
    const blocks = new Map(procedure.blocks.map((block) => [block.label, block]));
    const waysIn = new Map<string, number>();
    for (const label of procedure.blocks.flatMap(targetsOf)) {
      waysIn.set(label, (waysIn.get(label) ?? 0) + 1);
    }
    // A block that has been swallowed leaves the map, and so is not visited.
    for (const [label, block] of blocks) {
      const instructions = [...block.instructions];
      let { exit } = block;
      while (exit.kind === 'Jump' && exit.target !== label && waysIn.get(exit.target) === 1) {
        const next = blocks.get(exit.target);
        if (!next) break;
        blocks.delete(next.label);
        for (const instruction of next.instructions) instructions.push(instruction);
        exit = next.exit;
      }
      blocks.set(label, { ...block, instructions, exit });
    }
    return { ...procedure, blocks: [...blocks.values()] };
  },
});
