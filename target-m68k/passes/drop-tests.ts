/**
 * Drops a TST whose answer is in the condition codes already.
 *
 *   and.l %d1,%d0;  tst.l %d0;  beq ...   =>   and.l %d1,%d0;  beq ...
 *
 * Nearly every instruction sets N and Z from its result. Arithmetic may also set the overflow
 * flag, which TST would clear, so after it only zero and the sign can be trusted.
 */
import { isAddressRegister, isRegister } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Framed } from '../../passes/languages/m68k.ts';
import type { Condition } from '../../passes/languages/m68k-fields.ts';

type Instruction = Sort<typeof Framed, 'instruction'>;

const arithmetic = ['add', 'sub', 'neg', 'addq', 'subq', 'lsl', 'lsr', 'asr', 'rol', 'ror'];
const withoutOverflow: Partial<Record<Condition, Condition>> = {
  eq: 'eq',
  ne: 'ne',
  lt: 'mi',
  ge: 'pl',
};

/** The condition to branch on, if `before` has left the flags as `test` would. */
function reusing(
  before: Instruction,
  test: Extract<Instruction, { kind: 'Examine' }>,
  condition: Condition,
): Condition | undefined {
  if (before.kind !== 'Move' && before.kind !== 'Update' && before.kind !== 'Quick')
    return undefined;
  const operation = before.kind === 'Move' ? 'move' : before.operation;
  const size = operation === 'muls' || operation === 'mulu' ? 4 : before.size;
  const isOfValue = before.to === test.to || (before.kind === 'Move' && before.from === test.to);
  if (isAddressRegister(before.to) || size !== test.size || !isOfValue || !isRegister(test.to))
    return undefined;
  return arithmetic.includes(operation) ? withoutOverflow[condition] : condition;
}

export const dropTests = definePass('drop-tests', Framed, Framed, {
  BasicBlock(block) {
    const { instructions, exit } = block;
    const [before, test] = [instructions.at(-2), instructions.at(-1)];
    if (exit.kind !== 'BranchIf' || !before || test?.kind !== 'Examine' || test.operation !== 'tst')
      return block;
    const condition = reusing(before, test, exit.condition);
    return condition
      ? { ...block, instructions: instructions.slice(0, -1), exit: { ...exit, condition } }
      : block;
  },
});
