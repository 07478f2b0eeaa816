/**
 * Uses a cheaper operation, or none, where the ranges of the operands allow it.
 *
 *   a * b   =>   a muls b     if both fit 16 bits
 *   a / 8   =>   a >> 3       if a is not negative
 *   extend-16 a   =>   a      if it fits 16 bits already
 *
 * A product of whole words is a call of a routine, but MULS is one instruction.
 */
import { type Interval, isWithin, signedBits, unsignedBits } from '../analysis/intervals.ts';
import { type Binary, isNumber } from '../analysis/operands.ts';
import { rangesOf } from '../analysis/ranges.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { exponentOf } from './arithmetic.ts';
import type { Improvement } from './identities.ts';
import { rewriteValues } from './rewrite-values.ts';

type Fits = (operand: Operand, room: Interval) => boolean;

/** With so few bits set in a constant factor, shifting and adding beats MULS. */
const isSparse = (factor: number): boolean =>
  Math.abs(factor).toString(2).replaceAll('0', '').length <= 3;

function cheaperProduct(node: Binary, fits: Fits): Improvement {
  const bothFit = (room: Interval): boolean => fits(node.left, room) && fits(node.right, room);
  if (isNumber(node.right) && isSparse(node.right)) return undefined;
  if (bothFit(signedBits(16))) return { ...node, operator: 'multiply-signed-16' };
  return bothFit(unsignedBits(16)) ? { ...node, operator: 'multiply-unsigned-16' } : undefined;
}

function cheaper(node: Instruction, fits: Fits): Improvement {
  if (node.kind === 'Unary' && node.operator.startsWith('extend')) {
    const room = signedBits(node.operator === 'extend-8' ? 8 : 16);
    return fits(node.operand, room) ? node.operand : undefined;
  }
  if (node.kind !== 'Binary') return undefined;
  const { operator, left, right } = node;
  if (operator === 'multiply') return cheaperProduct(node, fits);
  if (!isNumber(right)) return undefined;
  const bits = exponentOf(operator === 'and' ? right + 1 : right);
  if (bits === undefined) return undefined;
  if (operator === 'and') return fits(left, unsignedBits(bits)) ? left : undefined;
  if (operator !== 'divide' && operator !== 'remainder') return undefined;
  if (!fits(left, unsignedBits(31))) return undefined;
  if (operator === 'divide') return { ...node, operator: 'shift-right', right: bits };
  return { ...node, operator: 'and', right: right - 1 };
}

export const cheapenOperations = definePass('cheapen-operations', Ssa, Ssa, (program) => ({
  Function: (procedure, { fresh }) =>
    rewriteValues(procedure, fresh, {
      instruction: (node, { vertex }) =>
        cheaper(node, (operand, room) =>
          isWithin(rangesOf(procedure, program).at(operand, vertex), room),
        ),
    }),
}));
