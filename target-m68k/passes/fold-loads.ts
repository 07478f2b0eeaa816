/**
 * Takes an operand straight from memory, where it was loaded only to be used once.
 *
 *   move.l (p)+,t;  add.l t,s -> s   =>   add.l (p)+,s -> s
 *
 * That saves an instruction and a register. The load moves down to its use, so nothing on the way
 * may change memory or its address.
 */
import { isMemory, isRegister, mention } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Location, Memory, Register, Size } from '../../passes/languages/m68k-fields.ts';
import { useCounts } from '../analysis/uses.ts';
import { lowPart } from './locations.ts';
import type { Block, Exit, Instruction } from './selection.ts';

type Load = { readonly at: number; readonly size: Size; readonly memory: Memory };

/** Gives the memory that a register was loaded from, if it may be used in the register's place. */
type Take = (place: Location | undefined, size: Size) => Memory | undefined;

const commutative = ['add', 'and', 'or', 'muls', 'mulu'];

function foldInto(step: Instruction, take: Take): Instruction {
  if (step.kind === 'Move') {
    const from = take(step.from, step.size);
    return from ? { ...step, from } : step;
  }
  if (step.kind === 'Invoke')
    return { ...step, operands: step.operands.map((each) => take(each, 4) ?? each) };
  if (step.kind !== 'Compute' || ![...commutative, 'sub', 'insert'].includes(step.operation))
    return step;
  if (isMemory(step.to)) return step;
  const right = take(step.right, step.size);
  if (right) return { ...step, right };
  const maySwap = commutative.includes(step.operation) && isRegister(step.right);
  const left = maySwap ? take(step.left, step.size) : undefined;
  return left && step.right ? { ...step, left: step.right, right: left } : step;
}

function foldIntoExit(exit: Exit, take: Take): Exit {
  if (exit.kind !== 'Branch' || exit.test === 'bit') return exit;
  const right = take(exit.right, exit.size);
  const left = right ? undefined : take(exit.left, exit.size);
  return right ? { ...exit, right } : left ? { ...exit, left } : exit;
}

/** How far back a load is sought. It keeps the time linear in a very long block. */
const mostWaiting = 8;

function foldBlock(block: Block, uses: ReadonlyMap<Register, number>): Block {
  const steps: (Instruction | undefined)[] = [];
  const waiting = new Map<Register, Load>();
  let changed = false;
  const take: Take = (place, size) => {
    const load = isRegister(place) ? waiting.get(place) : undefined;
    if (!load || size > load.size || (size < load.size && (load.memory.step || size === 1)))
      return undefined;
    steps[load.at] = undefined;
    changed = true;
    return lowPart(load.memory, load.size, size);
  };
  const forgetIf = (spoils: (memory: Memory, to: Register) => boolean): void => {
    for (const [to, { memory }] of waiting) if (spoils(memory, to)) waiting.delete(to);
  };
  const spoil = {
    use: (r: Register) => forgetIf(({ base, step }) => step !== undefined && base === r),
    set: (r: Register) => forgetIf(({ base, index }, to) => r === base || r === index || r === to),
  };

  for (const original of block.instructions) {
    if (waiting.size > 0) mention(original, { use: spoil.use, set() {} });
    const step = waiting.size > 0 ? foldInto(original, take) : original;
    const onlyComputes = 'to' in step && isRegister(step.to);
    if (onlyComputes && waiting.size < mostWaiting) mention(step, spoil);
    else waiting.clear();
    const isLoad =
      step.kind === 'Move' && isMemory(step.from) && !step.from.volatile && isRegister(step.to);
    if (
      isLoad &&
      uses.get(step.to) === 1 &&
      step.to !== step.from.base &&
      step.to !== step.from.index
    ) {
      waiting.set(step.to, { at: steps.length, size: step.size, memory: step.from });
    }
    steps.push(step);
  }
  mention(block.exit, { use: spoil.use, set() {} });
  const exit = foldIntoExit(block.exit, take);
  return changed
    ? { ...block, exit, instructions: steps.filter((step) => step !== undefined) }
    : block;
}

export const foldLoads = definePass('fold-loads', Selected, Selected, {
  Subroutine(procedure) {
    const uses = useCounts(procedure.blocks);
    return { ...procedure, blocks: procedure.blocks.map((block) => foldBlock(block, uses)) };
  },
});
