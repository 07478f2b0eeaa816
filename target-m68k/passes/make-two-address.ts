/**
 * Puts each result in place of one of its operands, as the 68000 does.
 *
 *   add.l b,a -> x   =>   move.l a,x;  add.l b,x
 *
 * If a is not needed again, the allocator will give x its register, and the copy will vanish. So
 * where the order does not matter, the operand that is used only here is the one to copy.
 */
import { isConstant, isMemory, isRegister } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Conventional, TwoAddress } from '../../passes/languages/m68k.ts';
import type { Location, Operation } from '../../passes/languages/m68k-fields.ts';
import { useCounts } from '../analysis/uses.ts';

const commutative: readonly Operation[] = ['add', 'and', 'or', 'eor', 'muls', 'mulu'];

const involves = (place: Location | undefined, register: Location): boolean =>
  place === register || (isMemory(place) && (place.base === register || place.index === register));

export const makeTwoAddress = definePass('make-two-address', Conventional, TwoAddress, () => {
  let uses: ReadonlyMap<Location, number> = new Map();
  return {
    Subroutine: {
      down(procedure, _, descend) {
        uses = useCounts(procedure.blocks);
        return descend();
      },
    },

    Compute(step, { make, fresh }) {
      const { operation, size, to } = step;
      if (isMemory(to)) return make.Update({ operation, size, from: step.right, to });
      const appeal = (place: Location): number =>
        place === to ? 3 : uses.get(place) === 1 ? 2 : isConstant(place) ? 0 : 1;
      const { left: first, right: second } = step;
      const maySwap = commutative.includes(operation) && (size === 4 || typeof first !== 'object');
      const swaps = maySwap && isRegister(second) && appeal(second) > appeal(first);
      const [left, from] = swaps ? [second, first] : [first, second];
      if (left === to) return make.Update({ operation, size, from, to });
      const work = involves(from, to) ? fresh('t') : to;
      return [
        make.Move({ size: 4, from: left, to: work }),
        make.Update({
          operation,
          size,
          from: from === left && isRegister(left) ? work : from,
          to: work,
        }),
        ...(work === to ? [] : [make.Move({ size: 4, from: work, to })]),
      ];
    },
  };
});
