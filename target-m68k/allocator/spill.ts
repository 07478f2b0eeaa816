/** Keeps values that got no register in the frame, or if they are constants, nowhere at all. */
import { isMemory, isRegister, mention } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import type { Slot } from '../../passes/languages/flow.ts';
import type { Step, TwoAddress } from '../../passes/languages/m68k.ts';
import type { Location, Register } from '../../passes/languages/m68k-fields.ts';
import { isSamePlace, lowPart, mapLocations, truncated } from '../passes/locations.ts';
import { borrowing, type Loan } from './borrow.ts';
import { isLegal } from './classes.ts';

type Block = Sort<typeof TwoAddress, 'block'>;

export interface Spilling {
  readonly constants: ReadonlyMap<Register, Location>;
  /** The procedure's slots, to which more are added. */
  readonly slots: Slot[];
  readonly fresh: (hint: string) => string;
}

function mentioned(step: Step, homes: ReadonlyMap<Register, Location>): Map<Register, Location> {
  const found = new Map<Register, Location>();
  const note = (register: Register): void => {
    const home = homes.get(register);
    if (home !== undefined) found.set(register, home);
  };
  mention(step, { use: note, set: note });
  return found;
}

/** Most instructions can take one operand from memory. Any others need a register for a moment. */
function loanFor<S extends Step>(original: S, homes: ReadonlyMap<Register, Location>): Loan<S> {
  let step = original;
  const size = 'size' in step ? step.size : 4;
  for (const [register, home] of mentioned(step, homes)) {
    const part = isMemory(home)
      ? lowPart(home, 4, size)
      : typeof home === 'number'
        ? truncated(home, size)
        : home;
    const direct = mapLocations(step, (place) => (place === register ? part : place));
    const isShortAddress = size < 4 && typeof home === 'object' && !isMemory(home);
    if (isLegal(direct) && !isShortAddress && !mentioned(direct, homes).has(register))
      step = direct;
  }
  return { step, homes: mentioned(step, homes) };
}

/** Nothing can follow a DBRA to store its counter, so it becomes a subtraction and a test again. */
function withoutCountDown(block: Block, homes: ReadonlyMap<Register, Location>): Block {
  const { exit } = block;
  if (exit.kind !== 'CountDown' || !homes.has(exit.counter)) return block;
  const { span, counter, yes, no } = exit;
  return {
    ...block,
    instructions: [
      ...block.instructions,
      { kind: 'Update', span, operation: 'sub', size: 2, from: 1, to: counter },
    ],
    exit: { kind: 'Branch', span, test: '<>', size: 2, left: counter, right: -1, yes, no },
  };
}

/** The registers of one group have been merged, so they share a slot. */
export function spill(
  blocks: readonly Block[],
  groups: readonly Register[][],
  { constants, slots, fresh }: Spilling,
): Block[] {
  const homes = new Map<Register, Location>();
  for (const group of groups) {
    const [slot] = group;
    const home = constants.get(slot) ?? { mode: 'memory', slot, offset: 0 };
    if (isMemory(home)) slots.push({ name: slot, size: 4 });
    for (const register of group) homes.set(register, home);
  }
  const isNeeded = (step: Step): boolean => {
    if (step.kind !== 'Move' || !isRegister(step.to) || !homes.has(step.to)) return true;
    const [from, to] = [isRegister(step.from) && homes.get(step.from), homes.get(step.to)];
    return isMemory(to) && !(from && isMemory(from) && isSamePlace(from, to));
  };
  return blocks.map((block) => {
    const trimmed = withoutCountDown(
      { ...block, instructions: block.instructions.filter(isNeeded) },
      homes,
    );
    return borrowing(trimmed, fresh, (step) => loanFor(step, homes));
  });
}
