/**
 * Steps a pointer as part of the access that uses it.
 *
 *   move.l (p),x;  add.l #4,p -> p   =>   move.l (p)+,x
 *   sub.l #4,p -> p;  move.l (p),x   =>   move.l -(p),x
 *
 * `(An)+` takes no longer than `(An)`, so the addition is free. An unrolled loop has several
 * accesses for one addition, and each takes its share.
 */
import { isMemory, isRegister, mention } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Memory, Register } from '../../passes/languages/m68k-fields.ts';
import type { Instruction } from './selection.ts';

interface Access {
  readonly at: number;
  readonly move: Extract<Instruction, { kind: 'Move' }>;
  readonly memory: Memory;
}

/** The pointer and amount, if the instruction adds a constant to a register in place. */
function increment(step: Instruction): [Register, number] | undefined {
  if (step.kind !== 'Compute' || step.size < 4 || step.left !== step.to || !isRegister(step.to))
    return undefined;
  if (typeof step.right !== 'number') return undefined;
  return step.operation === 'add'
    ? [step.to, step.right]
    : step.operation === 'sub'
      ? [step.to, -step.right]
      : undefined;
}

function accessOf(move: Instruction, at: number): Access | undefined {
  if (move.kind !== 'Move') return undefined;
  const [memory, other] = isMemory(move.from) ? [move.from, move.to] : [move.to, move.from];
  const isPlain =
    isMemory(memory) && memory.base && !memory.index && other !== memory.base && !isMemory(other);
  return isPlain ? { at, move, memory } : undefined;
}

const withMemory = ({ move, memory }: Access, changed: Memory): Instruction =>
  move.from === memory ? { ...move, from: changed } : { ...move, to: changed };

/** The accesses, changed so that between them they step their pointer by `amount`. */
function sharing(accesses: readonly Access[], amount: number): Instruction[] | undefined {
  let moved = 0;
  const changed = accesses.map((access, i) => {
    const { memory, move } = access;
    const offset = memory.offset - moved;
    const isLastHere = accesses[i + 1]?.memory.offset !== memory.offset;
    const by =
      amount > 0 && offset === 0 && isLastHere
        ? move.size
        : amount < 0 && offset === -move.size
          ? offset
          : 0;
    if (by === 0 || moved === amount) return withMemory(access, { ...memory, offset });
    moved += by;
    return withMemory(access, { ...memory, offset: 0, step: by > 0 ? 'after' : 'before' });
  });
  return moved === amount ? changed : undefined;
}

export const stepPointers = definePass('step-pointers', Selected, Selected, {
  BasicBlock(block) {
    if (!block.instructions.some(increment)) return block;
    const steps: (Instruction | undefined)[] = [...block.instructions];
    /** For each pointer: the accesses since it was last used in any other way, or its decrement. */
    const runs = new Map<Register, Access[]>();
    const decrements = new Map<Register, [at: number, amount: number]>();
    const forget = (register: Register): unknown => [
      runs.delete(register),
      decrements.delete(register),
    ];

    block.instructions.forEach((step, at) => {
      const access = accessOf(step, at);
      const [pointer, amount] = increment(step) ?? [access?.memory.base ?? '', 0];
      const [run, decrement] = [runs.get(pointer) ?? [], decrements.get(pointer)];
      mention(step, { use: forget, set: forget });
      if (access && decrement?.[1] === -access.move.size && access.memory.offset === 0) {
        steps[decrement[0]] = undefined;
        steps[at] = withMemory(access, { ...access.memory, step: 'before' });
      } else if (access) {
        run.push(access);
        runs.set(pointer, run);
      } else if (amount !== 0) {
        const changed = sharing(run, amount);
        if (changed) steps[at] = undefined;
        else decrements.set(pointer, [at, amount]);
        for (const [i, instruction] of changed?.entries() ?? []) steps[run[i].at] = instruction;
      }
    });
    return { ...block, instructions: steps.filter((step) => step !== undefined) };
  },
});
