/** What the 68000 allows of an instruction's operands: which kind of register, and where memory. */
import { isConstant, isMemory, isRegister } from '../../passes/analysis/machine-operands.ts';
import type { Step } from '../../passes/languages/m68k.ts';
import type { Location, Register } from '../../passes/languages/m68k-fields.ts';

export type RegisterClass = 'data' | 'address';

/** Reports each register that must be of one class here. Any other may be of either. */
export function classesNeeded(
  step: Step,
  need: (register: Register, kind: RegisterClass) => unknown,
): void {
  const operand = (place: Location | undefined, mustBeData: boolean): void => {
    if (isMemory(place) && place.base) need(place.base, 'address');
    if (isRegister(place) && mustBeData) need(place, 'data');
  };
  switch (step.kind) {
    case 'Move':
      operand(step.from, step.size === 1);
      operand(step.to, step.size < 4);
      break;
    case 'Update': {
      const isSum = step.operation === 'add' || step.operation === 'sub';
      const takesAddress =
        (isSum || step.operation === 'insert') && step.size > 1 && !isMemory(step.to);
      operand(step.from, !takesAddress);
      operand(step.to, !isSum || step.size < 4);
      break;
    }
    case 'Branch':
      operand(step.left, step.size < 4 || step.test === 'bit');
      operand(step.right, step.size === 1 || (step.size === 2 && isMemory(step.left)));
      break;
    case 'Lea':
      operand(step.address, false);
      need(step.to, 'address');
      break;
    case 'Call':
      if (isRegister(step.callee)) need(step.callee, 'address');
      break;
    case 'Code':
      for (const { location, needs } of step.operands) {
        operand(location, false);
        if (needs && isRegister(location)) need(location, needs);
      }
      break;
    case 'CountDown':
      need(step.counter, 'data');
      break;
    case 'Case':
      need(step.index, 'data');
      break;
  }
}

/** Whether there is such an instruction, given registers of the right classes. */
export function isLegal(step: Step): boolean {
  if (step.kind === 'Move') return !isConstant(step.to);
  if (step.kind === 'Branch') {
    if (step.test === 'bit' || isConstant(step.left)) return isRegister(step.left);
    return !isMemory(step.left) || !isMemory(step.right);
  }
  if (step.kind !== 'Update') return false;
  const { operation, from, to } = step;
  if (['lsl', 'lsr', 'asr', 'rol', 'ror'].includes(operation))
    return (
      isRegister(to) && (isRegister(from) || (typeof from === 'number' && from >= 1 && from <= 8))
    );
  if (isMemory(to))
    return ['add', 'sub', 'and', 'or', 'eor', 'neg', 'not'].includes(operation) && !isMemory(from);
  return isRegister(to) && !(operation === 'eor' && isMemory(from));
}
