/**
 * Ends a counted loop with the one instruction that the 68000 has for the purpose.
 *
 *   sub.w #1,n -> n;  if.w n <> #-1 goto top   =>   dbra n,top
 *
 * DBRA decrements, tests and branches in 10 cycles, which is what the branch alone would take.
 */
import { isRegister, mention } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import type { Instruction } from './selection.ts';

function mentions(step: Instruction, counter: Register): boolean {
  let found = false;
  const note = (register: Register): void => {
    found ||= register === counter;
  };
  mention(step, { use: note, set: note });
  return found;
}

export const useDbra = definePass('use-dbra', Selected, Selected, {
  BasicBlock(block, { make }) {
    const { instructions, exit } = block;
    if (exit.kind !== 'Branch' || exit.size !== 2 || exit.right !== -1 || exit.test !== '<>')
      return block;
    const { left: counter, yes, no } = exit;
    if (!isRegister(counter)) return block;
    const at = instructions.findLastIndex((step) => mentions(step, counter));
    const step = instructions[at];
    if (step?.kind !== 'Compute' || step.size !== 2 || step.left !== counter || step.to !== counter)
      return block;
    if (step.right !== (step.operation === 'sub' ? 1 : step.operation === 'add' ? -1 : Number.NaN))
      return block;
    const countDown = { ...make.CountDown({ counter, yes, no }), span: exit.span };
    return { ...block, instructions: instructions.toSpliced(at, 1), exit: countDown };
  },
});
