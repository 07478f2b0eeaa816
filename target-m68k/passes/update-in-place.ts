/**
 * Changes a value in memory without bringing it into a register.
 *
 *   move.l (p),t;  add.l #1,t -> u;  move.l u,(p)   =>   add.l #1,(p) -> (p)
 *
 * Most 68000 operations can have their destination in memory, and this is the shape of every
 * `count := count + 1`.
 */
import { isMemory, isRegister, mention } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import { useCounts } from '../analysis/uses.ts';
import { isSamePlace, lowPart } from './locations.ts';
import type { Block, Instruction } from './selection.ts';

const commutative = ['add', 'and', 'or', 'eor'];
const inMemory = [...commutative, 'sub', 'neg', 'not'];
const farthestLoad = 8;

/** Tries to join the store at `at` to the operation before it and the load before that. */
function join(
  steps: (Instruction | undefined)[],
  at: number,
  uses: ReadonlyMap<Register, number>,
): void {
  const [compute, store] = [steps[at - 1], steps[at]];
  if (
    store?.kind !== 'Move' ||
    compute?.kind !== 'Compute' ||
    !inMemory.includes(compute.operation)
  )
    return;
  const { to: place, from: result } = store;
  if (!isMemory(place) || place.volatile || place.step === 'before' || compute.size > store.size)
    return;
  if (!isRegister(result) || result !== compute.to || uses.get(result) !== 1) return;
  if (compute.size < store.size && place.step) return;

  const changed = new Set<Register | undefined>([result]);
  for (let i = at - 2; i >= Math.max(0, at - farthestLoad); i--) {
    const load = steps[i];
    if (!load) continue;
    if (!('to' in load) || !isRegister(load.to)) return;
    const isOverwritten = changed.has(load.to);
    mention(load, { use() {}, set: (register) => changed.add(register) });
    if (changed.has(place.base) || changed.has(place.index)) return;
    if (load.kind !== 'Move' || !isMemory(load.from) || !isSamePlace(load.from, place)) continue;
    if (load.size !== store.size || uses.get(load.to) !== 1 || isOverwritten) return;
    const mayBeRight = commutative.includes(compute.operation) && compute.right === load.to;
    if (compute.left !== load.to && !mayBeRight) return;
    const to = lowPart(place, store.size, compute.size);
    steps[at] = { ...compute, left: to, right: mayBeRight ? compute.left : compute.right, to };
    [steps[i], steps[at - 1]] = [undefined, undefined];
    return;
  }
}

function updateBlock(block: Block, uses: ReadonlyMap<Register, number>): Block {
  const steps: (Instruction | undefined)[] = [...block.instructions];
  for (let at = 2; at < steps.length; at++) join(steps, at, uses);
  return steps.includes(undefined)
    ? { ...block, instructions: steps.filter((step) => step !== undefined) }
    : block;
}

export const updateInPlace = definePass('update-in-place', Selected, Selected, {
  Subroutine(procedure) {
    const uses = useCounts(procedure.blocks);
    return { ...procedure, blocks: procedure.blocks.map((block) => updateBlock(block, uses)) };
  },
});
