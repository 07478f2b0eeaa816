/**
 * Avoids the long constant of a mask that leaves half of its operand alone, or clears it.
 *
 *   and.l #-256,x    =>   and.w #-256,x
 *   and.l #65535,x   =>   moveq #0,t;  move.w x,t
 *
 * A long constant costs 8 cycles to fetch, and the operation on it 8 more.
 */
import { isRegister } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import { truncated } from './locations.ts';

export const shortenMasks = definePass('shorten-masks', Selected, Selected, {
  Compute(step) {
    const { operation, size, left, right } = step;
    if (typeof right !== 'number' || size < 4 || !isRegister(left)) return step;
    if (operation === 'and' && (right === 0xff || right === 0xffff)) {
      return { ...step, operation: 'insert', size: right === 0xff ? 1 : 2, left: 0, right: left };
    }
    const harmless =
      operation === 'and' ? -1 : operation === 'or' || operation === 'eor' ? 0 : undefined;
    return right >> 16 === harmless ? { ...step, size: 2, right: truncated(right, 2) } : step;
  },
});
