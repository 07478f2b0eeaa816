/**
 * Works on a field where it lies in its word, instead of shifting it down to bit 0.
 *
 *   (((w >>> 14) + 1) & 1023) << 14   =>   (w + (1 << 14)) & (1023 << 14)
 *   if (w >>> 26) & 7 < 7             =>   if w & (7 << 26) u< (7 << 26)
 *
 * The 68000 takes two cycles for each place that it shifts.
 */
import { isNumber } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import type { Exit, Instruction, Operand } from '../languages/flow.ts';
import type { Test } from '../languages/operators.ts';
import { Ssa } from '../languages/ssa.ts';
import type { Improvement } from './identities.ts';
import { rewriteValues, type Sweep, uses } from './rewrite-values.ts';

const unsigned: Readonly<Partial<Record<Test, Test>>> = {
  '<': 'u<',
  '<=': 'u<=',
  '>': 'u>',
  '>=': 'u>=',
};

function instruction(node: Instruction, sweep: Sweep): Improvement {
  if (node.kind !== 'Binary' || node.operator !== 'shift-left') return undefined;
  const { left, right: count } = node;
  if (!isNumber(count) || count >= 32 || !sweep.isUsedOnce(left)) return undefined;
  const { left: field, right: mask } = sweep.withNumber('and', left) ?? { left, right: -1 };
  const wordOf = (value: Operand): Operand | undefined => {
    const shift = sweep.withNumber('shift-right', value);
    return shift?.right === count ? shift.left : undefined;
  };
  const masked = (word: Operand): Instruction => ({
    ...node,
    operator: 'and',
    left: word,
    right: mask << count,
  });
  const unchanged = wordOf(field);
  if (unchanged !== undefined) return masked(unchanged);
  const sum = sweep.madeBy('add', field) ?? sweep.madeBy('subtract', field);
  const word = sum && wordOf(sum.left);
  if (!sum || word === undefined) return undefined;
  return masked(sweep.binary(sum.operator, word, sweep.binary('shift-left', sum.right, count)));
}

function exit(node: Exit, sweep: Sweep): Exit | undefined {
  if (node.kind !== 'Branch' || node.bytes < 4 || !isNumber(node.right)) return undefined;
  const { left, right, test } = node;
  const { left: field, right: bits } = sweep.withNumber('and', left) ?? { left, right: -1 };
  const shift = sweep.withNumber('shift-right', field);
  if (!shift || shift.right >= 32 || !sweep.isUsedOnce(left)) return undefined;
  const mask = bits << shift.right;
  if (right < 0 || right > mask >>> shift.right) return undefined;
  const inPlace = sweep.binary('and', shift.left, mask);
  return { ...node, left: inPlace, test: unsigned[test] ?? test, right: right << shift.right };
}

export const leaveFieldsInPlace = definePass('leave-fields-in-place', Ssa, Ssa, {
  Function: (procedure, { fresh }) =>
    uses(procedure, 'shift-right')
      ? rewriteValues(procedure, fresh, { instruction, exit })
      : procedure,
});
