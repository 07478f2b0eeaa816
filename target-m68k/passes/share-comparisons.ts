/**
 * Drops a comparison that the block before has only just made.
 *
 *   cmp.l %d1,%d0;  beq found else next;  next: cmp.l %d1,%d0;  blt ...   =>   ...  next: blt ...
 *
 * One CMP answers every question about its operands, and a branch leaves the answers in the flags.
 */
import { graphOf } from '../../passes/analysis/graph.ts';
import { isMemory } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Framed } from '../../passes/languages/m68k.ts';

type Instruction = Sort<typeof Framed, 'instruction'>;

/** An operand in memory may be a device, or may step its pointer, so those are left alone. */
const isRepeat = (first: Instruction | undefined, second: Instruction): boolean =>
  first?.kind === 'Examine' &&
  second.kind === 'Examine' &&
  ![first.from, first.to].some(isMemory) &&
  first.operation === second.operation &&
  first.size === second.size &&
  first.from === second.from &&
  first.to === second.to;

export const shareComparisons = definePass('share-comparisons', Framed, Framed, {
  Subroutine(procedure) {
    const graph = graphOf(procedure);
    const blocks = procedure.blocks.map((block) => {
      const [test, other] = block.instructions;
      if (test?.kind !== 'Examine' || other || !graph.has(block.label)) return block;
      const [way, otherWay] = graph.at(block.label).predecessors;
      const before = way && !otherWay ? procedure.blocks[way.index] : undefined;
      const isKnown =
        before?.exit.kind === 'BranchIf' && isRepeat(before.instructions.at(-1), test);
      return isKnown ? { ...block, instructions: [] } : block;
    });
    return { ...procedure, blocks };
  },
});
