/**
 * Makes each shift by a constant one that the 68000 can do, in the quickest way.
 *
 *   lsl.l #1,x    =>   add.l x,x
 *   asr.l #16,x   =>   swap x;  ext.l x
 *   lsr.l #12,x   =>   moveq #12,t;  lsr.l t,x
 *
 * A constant count can only be from 1 to 8, and every place costs 2 cycles. SWAP moves 16 places
 * in 4.
 */
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Location, Operation, Size } from '../../passes/languages/m68k-fields.ts';
import { type Compute, Selection } from './selection.ts';

function plain(
  operation: Operation,
  size: Size,
  x: Location,
  count: number,
  out: Selection,
): Location {
  if (count === 0) return x;
  if (operation === 'lsl' && (count === 1 || (count === 2 && size < 4))) {
    const register = out.register(x);
    return plain(operation, size, out.compute('add', size, register, register), count - 1, out);
  }
  return out.compute(operation, size, x, count > 8 ? out.copy(count) : count);
}

/** With the help of SWAP, no rotation has more than 8 places to go, one way or the other. */
function rotated(x: Location, count: number, out: Selection): Location {
  const swaps = count > 8 && count < 24;
  const start = swaps ? out.compute('swap', 4, x) : x;
  const places = swaps ? count - 16 : count >= 24 ? count - 32 : count;
  return plain(places > 0 ? 'rol' : 'ror', 4, start, Math.abs(places), out);
}

function shifted(
  { operation, size, needed, left }: Compute,
  count: number,
  out: Selection,
): Location {
  const swap = (x: Location): Location => out.compute('swap', 4, x);
  const clearLow = (x: Location): Location => out.compute('insert', 2, x, 0);
  const word = (x: Location): Location => plain(operation, 2, x, count - 16, out);
  if (operation === 'rol') return rotated(left, count, out);
  if (count >= 8 * size && operation !== 'asr') return 0;
  if (size < 4) return plain(operation, size, left, count, out);
  if (count >= 31 && operation === 'asr')
    return out.compute('ext', 4, swap(out.compute('ext', 4, swap(left))));
  if (count > 24 && operation === 'lsr') {
    return out.compute('and', 4, rotated(left, 32 - count, out), 2 ** (32 - count) - 1);
  }
  if (count > 26 && operation === 'lsl') {
    return out.compute('and', 4, rotated(left, count, out), -1 << count);
  }
  if (count < 16) {
    const isForLowHalf = operation !== 'lsl' && needed < 4 && count > 10;
    return isForLowHalf
      ? swap(plain('lsl', 4, left, 16 - count, out))
      : plain(operation, 4, left, count, out);
  }
  if (operation === 'lsl') return clearLow(swap(word(left)));
  if (needed < 4) return word(swap(left));
  return operation === 'lsr' ? word(swap(clearLow(left))) : out.compute('ext', 4, word(swap(left)));
}

export const expandShifts = definePass('expand-shifts', Selected, Selected, {
  Compute(step, { fresh }) {
    if (!['lsl', 'lsr', 'asr', 'rol'].includes(step.operation) || typeof step.right !== 'number')
      return step;
    const out = new Selection(step.span, fresh);
    const result = shifted(step, step.right & 63, out);
    const last = out.instructions.pop();
    if (last?.kind === 'Compute') out.instructions.push({ ...last, to: step.to });
    else out.move(result, step.to);
    return out.instructions;
  },
});
