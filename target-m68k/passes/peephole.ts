/**
 * Looks at one or two instructions at a time, for a cheaper way to say the same thing.
 *
 *   move.l #5,%d0                     =>   moveq #5,%d0
 *   move.l %a0,%a1;  add.l #12,%a1    =>   lea 12(%a0),%a1
 *
 * These forms depend on the kind of register, so they had to wait for the allocator.
 */
import { isAddressRegister, isMemory, isRegister } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Framed } from '../../passes/languages/m68k.ts';
import type { Location, Memory } from '../../passes/languages/m68k-fields.ts';
import { fitsSigned, isSamePlace, truncated } from './locations.ts';

type Instruction = Sort<typeof Framed, 'instruction'>;

/** What an instruction adds to its destination, if that is a constant. */
function addend(step: Instruction): number | undefined {
  if (step.kind !== 'Update' || typeof step.from !== 'number') return undefined;
  return step.operation === 'add' ? step.from : step.operation === 'sub' ? -step.from : undefined;
}

const isDataRegister = (place: Location): boolean => isRegister(place) && !isAddressRegister(place);

const offsetFrom = (base: string, offset: number): Memory => ({ mode: 'memory', offset, base });

/** With the constant first, MOVEQ can load it, and it need not be fetched as a long operand. */
function constantFirst(first: Instruction, second: Instruction): Instruction[] | undefined {
  if (first.kind !== 'Move' || second.kind !== 'Update' || first.to !== second.to) return undefined;
  const { operation, from: constant, to } = second;
  if (typeof constant !== 'number' || !fitsSigned(constant, 8)) return undefined;
  // A small mask clears the rest of the register, so there a narrow load will do.
  const isWhole = first.size === 4 || (operation === 'and' && constant >= 0);
  if (!isWhole || second.size < 4 || !isDataRegister(to)) return undefined;
  const commutes = operation === 'add' ? Math.abs(constant) > 8 : ['and', 'or'].includes(operation);
  const isOperand = isMemory(first.from) ? first.from.index !== to : isDataRegister(first.from);
  if (!commutes || !isOperand) return undefined;
  return [
    { ...first, size: 4, from: constant },
    { ...second, size: first.size, from: first.from },
  ];
}

function ofTwo(first: Instruction, second: Instruction): Instruction[] | undefined {
  if (first.kind !== 'Move' || !isRegister(first.from) || !('to' in second)) return undefined;
  const { from, to, size } = first;
  const offset = addend(second);
  if (
    isAddressRegister(from) &&
    isAddressRegister(to) &&
    isRegister(to) &&
    second.to === to &&
    offset &&
    fitsSigned(offset, 16)
  ) {
    return [{ kind: 'Lea', span: second.span, address: offsetFrom(from, offset), to }];
  }
  if (second.kind !== 'Move' || second.size !== size) return undefined;
  if (second.from === to && second.to === from) return [first];
  const isReload = isMemory(to) && isMemory(second.from) && isSamePlace(to, second.from);
  if (!isReload || to.step || to.volatile || (isMemory(second.from) && second.from.step))
    return undefined;
  return second.to === from ? [first] : [first, { ...second, from }];
}

function loadConstant(
  step: Extract<Instruction, { kind: 'Move' | 'Update' }>,
  constant: number,
): Instruction {
  const { span, size, to } = step;
  const value = truncated(constant, size);
  if (isAddressRegister(to)) {
    if (value === 0) return { kind: 'Update', span, operation: 'sub', size, from: to, to };
    return fitsSigned(value, 16) ? { ...step, size: 2 } : step;
  }
  if (step.kind === 'Move' && isRegister(to) && fitsSigned(value, 8))
    return { kind: 'Quick', span, operation: 'moveq', size: 4, value, to };
  // CLR reads its operand before it writes, which a device might notice.
  return value === 0 && !(isMemory(to) && to.volatile)
    ? { kind: 'Quick', span, operation: 'clr', size, value, to }
    : step;
}

function ofOne(step: Instruction): Instruction {
  const isLoad = step.kind === 'Move' || (step.kind === 'Update' && step.operation === 'insert');
  if (isLoad && typeof step.from === 'number') return loadConstant(step, step.from);
  if (
    step.kind === 'Examine' &&
    isAddressRegister(step.to) &&
    typeof step.from === 'number' &&
    fitsSigned(step.from, 16)
  ) {
    return { ...step, size: 2 };
  }
  if (step.kind === 'Update' && step.operation === 'eor' && step.from === -1) {
    return { ...step, operation: 'not', from: undefined };
  }
  const amount = addend(step);
  if (!amount || step.kind !== 'Update') return step;
  const { span, size, to } = step;
  if (Math.abs(amount) <= 8)
    return {
      kind: 'Quick',
      span,
      operation: amount > 0 ? 'addq' : 'subq',
      size,
      value: Math.abs(amount),
      to,
    };
  return isRegister(to) && isAddressRegister(to) && fitsSigned(amount, 16)
    ? { kind: 'Lea', span, address: offsetFrom(to, amount), to }
    : step;
}

export const peephole = definePass('peephole', Framed, Framed, {
  BasicBlock(block) {
    const steps: Instruction[] = [];
    for (const step of block.instructions) {
      const last = steps.at(-1);
      const better = last && (constantFirst(last, step) ?? ofTwo(last, step));
      if (better) steps.splice(-1, 1, ...better);
      else steps.push(step);
    }
    return { ...block, instructions: steps.map(ofOne) };
  },
});
