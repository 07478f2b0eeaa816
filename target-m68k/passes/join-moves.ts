/**
 * Sends a result straight to the register that it would only be copied to.
 *
 *   move.b (p),t;  move.l t,u;  move.l u,x   =>   move.b (p),x
 *
 * `narrow-operations` leaves a copy for each extension that it finds needless. The allocator would
 * remove them, but until then they hide a load from the passes that could join it to its use.
 */
import { isRegister } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import { useCounts } from '../analysis/uses.ts';
import type { Block, Instruction } from './selection.ts';

function joined(block: Block, uses: ReadonlyMap<Register, number>): Block {
  const steps: Instruction[] = [];
  for (const step of block.instructions) {
    const last = steps.at(-1);
    const isCopy = step.kind === 'Move' && isRegister(step.to) && isRegister(step.from);
    const makesValue = last?.kind === 'Move' || last?.kind === 'Compute';
    if (isCopy && makesValue && last.to === step.from && uses.get(step.from) === 1) {
      steps[steps.length - 1] = { ...last, to: step.to };
    } else steps.push(step);
  }
  return steps.length < block.instructions.length ? { ...block, instructions: steps } : block;
}

export const joinMoves = definePass('join-moves', Selected, Selected, {
  Subroutine(procedure) {
    const uses = useCounts(procedure.blocks);
    return { ...procedure, blocks: procedure.blocks.map((block) => joined(block, uses)) };
  },
});
