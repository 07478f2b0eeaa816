/**
 * Splits each conditional branch into an instruction that sets the condition codes, and a branch
 * that reads them.
 *
 *   if.l %d0 < %d1 goto a else b   =>   cmp.l %d1,%d0;  blt a else b
 *
 * Nearly every 68000 instruction changes the condition codes. Keeping the two halves together
 * until now meant that no pass could put a copy or a spill between them.
 */
import { isAddressRegister, isConstant, isMemory } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import { defineTranslation } from '../../passes/framework/pass.ts';
import { Allocated, Flagged } from '../../passes/languages/m68k.ts';
import type { Condition } from '../../passes/languages/m68k-fields.ts';
import { mirrored, type Test } from '../../passes/languages/operators.ts';
import { truncated } from './locations.ts';

const conditions: Readonly<Record<Test | 'bit', Condition>> = {
  '=': 'eq',
  '<>': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
  'u<': 'cs',
  'u<=': 'ls',
  'u>': 'hi',
  'u>=': 'cc',
  bit: 'ne',
};

function split(block: Sort<typeof Allocated, 'block'>): Sort<typeof Flagged, 'block'> {
  const { exit } = block;
  if (exit.kind !== 'Branch') return { ...block, exit };
  const { span, size, yes, no } = exit;
  // CMP compares a register with anything, or memory with a constant, and only in that order.
  const [to, other, test] =
    exit.test !== 'bit' && isMemory(exit.left) && !isConstant(exit.right)
      ? [exit.right, exit.left, mirrored[exit.test]]
      : [exit.left, exit.right, exit.test];
  const operation = test === 'bit' ? 'btst' : other === 0 && !isAddressRegister(to) ? 'tst' : 'cmp';
  const from =
    operation === 'tst' ? undefined : typeof other === 'number' ? truncated(other, size) : other;
  return {
    ...block,
    instructions: [...block.instructions, { kind: 'Examine', span, operation, size, from, to }],
    exit: { kind: 'BranchIf', span, condition: conditions[test], yes, no },
  };
}

export const setFlags = defineTranslation('set-flags', Allocated, Flagged, (program) => ({
  ...program,
  procedures: program.procedures.map((procedure) => ({
    ...procedure,
    blocks: procedure.blocks.map(split),
  })),
}));
