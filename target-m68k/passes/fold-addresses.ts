/**
 * Lets the addressing modes do the additions that make addresses.
 *
 *   add.l #8,p -> t;  move.l (t),x   =>   move.l 8(p),x
 *   add.l i,p -> t;   move.l (t),x   =>   move.l (p,i.l),x
 *
 * Into a small static array, the index is sure to fit 16 bits. Saying so costs nothing, and lets
 * `narrow-operations` work out the index in half the time.
 */
import { isMemory, isRegister, mention } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Location, Memory, Register, Symbolic } from '../../passes/languages/m68k-fields.ts';
import { useCounts } from '../analysis/uses.ts';
import { fitsSigned, mapLocations } from './locations.ts';
import { type Block, type Instruction, Selection } from './selection.ts';

/** A register's value as a sum, which holds until one of the registers in it changes. */
interface Sum {
  readonly base: Register | Symbolic;
  readonly index?: Register;
  readonly offset: number;
  /** Where in the block the oldest of its additions stands. */
  readonly since: number;
}

interface Folding {
  /** As they were at the start, and as folding has left them. */
  readonly totalUses: ReadonlyMap<Register, number>;
  readonly uses: Map<Register, number>;
  readonly sizes: ReadonlyMap<string, number>;
  readonly fresh: (hint: string) => string;
}

function foldBlock(block: Block, { uses, totalUses, sizes, fresh }: Folding): Block {
  const sums = new Map<Register, Sum>();
  const changedAt = new Map<Location | undefined, number>();
  const starts = new Map<string, Register>();
  const out = new Selection(block.span, fresh);
  const count = (register: Location | undefined, by: number): unknown =>
    isRegister(register) && uses.set(register, (uses.get(register) ?? 0) + by);

  function sumOf(register: Location): Sum | undefined {
    const sum = isRegister(register) ? sums.get(register) : undefined;
    const holds = (part?: Location): boolean => (changedAt.get(part) ?? -1) < (sum?.since ?? 0);
    return sum && holds(sum.base) && holds(sum.index) ? sum : undefined;
  }

  function sumMadeBy(step: Instruction, since: number): Sum | undefined {
    if (step.kind !== 'Compute' || (step.operation !== 'add' && step.operation !== 'sub'))
      return undefined;
    const { left, right, operation } = step;
    if (typeof right === 'number' && isRegister(left)) {
      const inner = sumOf(left) ?? { base: left, offset: 0, since };
      return { ...inner, offset: inner.offset + (operation === 'add' ? right : -right) };
    }
    const [base, index] = isRegister(right) ? [left, right] : [right, left];
    if (operation === 'sub' || !isRegister(index) || base === undefined) return undefined;
    return typeof base === 'number' || isMemory(base)
      ? undefined
      : { base, index, offset: 0, since };
  }

  function fold(place: Location): Location {
    const sum = isMemory(place) && place.base && sumOf(place.base);
    if (!sum || !place.base || (sum.index && (uses.get(place.base) ?? 0) > 3)) return place;
    const { base, index } = sum;
    if (isRegister(base) && !fitsSigned(sum.offset + 3, index ? 8 : 16)) return place;
    if (isRegister(base) && !fitsSigned(sum.offset, index ? 8 : 16)) return place;
    count(index, 1);
    count(base, 1);
    folded.push(place.base);
    if (isRegister(base)) return { ...place, base, index, offset: sum.offset } satisfies Memory;
    const total = base.offset + sum.offset;
    const offset = Math.abs(total) < 120 ? total : 0;
    const isSmall =
      (sizes.get(base.symbol) ?? Number.POSITIVE_INFINITY) + Math.abs(total) < 2 ** 15;
    // A load and a store of one element get the same register, and so are seen to be one place.
    const key = `${base.symbol}+${total - offset} ${index} ${sum.since}`;
    const start = starts.get(key) ?? out.copy({ ...base, offset: total - offset });
    starts.set(key, start);
    return { ...place, base: start, index, offset, indexSize: isSmall ? 2 : 4 };
  }

  const folded: Register[] = [];
  const usesHere = useCounts([block]);
  block.instructions.forEach((original, i) => {
    out.span = original.span;
    const step = original.kind === 'Move' ? mapLocations(original, fold) : original;
    const sum = sumMadeBy(step, i);
    out.instructions.push(step);
    mention(step, {
      use() {},
      set: (register) => changedAt.set(register, i) && sums.delete(register),
    });
    // If another block needs the sum, it will be in a register, and that is quicker than an index.
    if (!sum || !('to' in step) || !isRegister(step.to)) return;
    if (!sum.index || usesHere.get(step.to) === totalUses.get(step.to)) sums.set(step.to, sum);
  });
  if (folded.length === 0) return block;
  for (const register of folded) count(register, -1);

  const kept = out.instructions.toReversed().filter((step) => {
    if (step.kind !== 'Compute' || !isRegister(step.to) || uses.get(step.to) !== 0) return true;
    count(step.left, -1);
    count(step.right, -1);
    return false;
  });
  return { ...block, instructions: kept.reverse() };
}

export const foldAddresses = definePass('fold-addresses', Selected, Selected, ({ data }) => {
  const sizes = new Map(data.map(({ name, size }) => [name, size]));
  return {
    Subroutine(procedure, { fresh }) {
      const totalUses = useCounts(procedure.blocks);
      const folding = { totalUses, uses: new Map(totalUses), sizes, fresh };
      return { ...procedure, blocks: procedure.blocks.map((block) => foldBlock(block, folding)) };
    },
  };
});
