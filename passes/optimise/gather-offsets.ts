/**
 * Gathers the constants in a subscript into one offset, which is added last.
 *
 *   t = j + 1; u = t << 2; p = u + origin; load [p]   =>   u = j << 2; q = u + origin; load [q + 4]
 *
 * `a[j]` and `a[j + 1]` then share their arithmetic, and an addressing mode adds the offset.
 */
import { factorOf } from '../analysis/linear.ts';
import { isAccess, isNumber } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { rewriteValues, type Sweep } from './rewrite-values.ts';

const deepest = 4;

/** A value as `rest + offset`. Nothing is worked out unless there is an offset to be had. */
function split(value: Operand, sweep: Sweep, depth: number): { rest: Operand; offset: number } {
  const node = sweep.definitionOf(value);
  const whole = { rest: value, offset: 0 };
  if (isNumber(value)) return { rest: 0, offset: value };
  if (node?.kind !== 'Binary' || depth === 0) return whole;
  const factor = factorOf(node);
  const sign = node.operator === 'add' ? 1 : node.operator === 'subtract' ? -1 : 0;
  if (factor === undefined && sign === 0) return whole;
  const left = split(node.left, sweep, depth - 1);
  const right = sign === 0 ? { rest: node.right, offset: 0 } : split(node.right, sweep, depth - 1);
  const offset = (Math.imul(left.offset, factor ?? 1) + sign * right.offset) | 0;
  if (left.offset === 0 && right.offset === 0) return whole;
  return { rest: sweep.binary(node.operator, left.rest, right.rest), offset };
}

export const gatherOffsets = definePass('gather-offsets', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const done = new Set<Instruction>();
    return rewriteValues(procedure, fresh, {
      instruction(node, sweep) {
        if (!isAccess(node) || done.has(node) || isNumber(node.address)) return undefined;
        const { rest, offset } = split(node.address, sweep, deepest);
        if (rest === node.address) return undefined;
        const gathered = { ...node, address: sweep.binary('add', rest, offset) };
        done.add(gathered);
        return gathered;
      },
    });
  },
});
