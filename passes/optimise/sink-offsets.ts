/**
 * Adds each small offset again, right before each access that uses it.
 *
 *   q = p + 4; x = load [q]; ...; store [q], y   =>   t = p + 4; x = load [t]; ...; u = p + 4; ...
 *
 * There the back end makes it part of an addressing mode, so it needs no register. If `p` has been
 * stepped earlier in the block, the offset is from its new value, so that the old one can die.
 */
import { definitionsOf } from '../analysis/definitions.ts';
import { isAccess, operandsOf } from '../analysis/operands.ts';
import { offsetOf } from '../analysis/places.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { mapped, withBlocks, withCode } from './edit.ts';

const reach = 0x3fff;

export const sinkOffsets = definePass('sink-offsets', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const definitions = definitionsOf(procedure);
    const carried = new Set(procedure.blocks.flatMap(({ phis }) => phis.flatMap(operandsOf)));
    const blocks = mapped(procedure.blocks, (block) => {
      const steps = new Map<Operand, { to: Operand; stride: number }>();
      const code = block.instructions.flatMap((node): Instruction[] => {
        if ('to' in node && carried.has(node.to)) {
          const [base, stride] = offsetOf(node.to, definitions);
          if (stride !== 0 && Math.abs(stride) <= reach) steps.set(base, { to: node.to, stride });
        }
        if (!isAccess(node) || carried.has(node.address)) return [node];
        const [base, offset] = offsetOf(node.address, definitions);
        const { to: left, stride } = steps.get(base) ?? { to: base, stride: 0 };
        if (Math.abs(offset) > reach || left === node.address) return [node];
        if (offset === stride) return [{ ...node, address: left }];
        const to = fresh('t');
        return [
          { kind: 'Binary', span: node.span, to, operator: 'add', left, right: offset - stride },
          { ...node, address: to },
        ];
      });
      return withCode(block, code);
    });
    return withBlocks(procedure, blocks);
  },
});
