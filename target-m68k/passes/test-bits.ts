/**
 * Tests one bit where it lies, with no mask.
 *
 *   and.l #64,x -> t;  if.l t <> #0 ...   =>   if x bit #6 ...
 *
 * AND would destroy x, so it needs a copy, and a long constant as well. BTST needs neither, and for
 * the sign bit of a byte, word or long, a plain TST will do.
 */
import { isRegister } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import { useCounts } from '../analysis/uses.ts';
import type { Block } from './selection.ts';

function testBit(block: Block, uses: ReadonlyMap<Register, number>): Block {
  const { instructions, exit } = block;
  const last = instructions.at(-1);
  if (exit.kind !== 'Branch' || exit.right !== 0 || (exit.test !== '=' && exit.test !== '<>'))
    return block;
  if (last?.kind !== 'Compute' || last.operation !== 'and' || typeof last.right !== 'number')
    return block;
  if (
    last.to !== exit.left ||
    !isRegister(last.to) ||
    uses.get(last.to) !== 1 ||
    !isRegister(last.left)
  )
    return block;
  const bit = 31 - Math.clz32(last.right);
  if (bit < 0 || bit >= 8 * exit.size) return block;
  const size = bit < 8 ? 1 : bit < 16 ? 2 : 4;
  // A wider mask has to stay, but only the bytes that it covers need be tested.
  if (last.right !== 1 << bit)
    return size < exit.size ? { ...block, exit: { ...exit, size } } : block;
  const [yes, no] = exit.test === '<>' ? [exit.yes, exit.no] : [exit.no, exit.yes];
  const question =
    bit === 8 * size - 1
      ? ({ test: '<', right: 0 } as const)
      : ({ test: 'bit', right: bit } as const);
  return {
    ...block,
    instructions: instructions.slice(0, -1),
    exit: { ...exit, ...question, size, left: last.left, yes, no },
  };
}

export const testBits = definePass('test-bits', Selected, Selected, {
  Subroutine(procedure) {
    const uses = useCounts(procedure.blocks);
    return { ...procedure, blocks: procedure.blocks.map((block) => testBit(block, uses)) };
  },
});
