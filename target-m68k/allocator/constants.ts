/**
 * Finds the registers that only ever hold one constant, which is cheaper to remake than to keep.
 */
import {
  forEachStep,
  isConstant,
  isVirtual,
  mention,
} from '../../passes/analysis/machine-operands.ts';
import type { Machine } from '../../passes/languages/m68k.ts';
import type { Location, Register } from '../../passes/languages/m68k-fields.ts';

export function constantRegisters(blocks: readonly Machine<'block'>[]): Map<Register, Location> {
  const constants = new Map<Register, Location>();
  const varying = new Set<Register>();
  const mentions = { use() {}, set: (register: Register) => varying.add(register) };
  forEachStep(blocks, (step) => {
    const isLoad =
      step.kind === 'Move' &&
      isConstant(step.from) &&
      typeof step.to === 'string' &&
      isVirtual(step.to);
    if (isLoad && (constants.get(step.to) ?? step.from) === step.from)
      constants.set(step.to, step.from);
    else mention(step, mentions);
  });
  for (const register of constants.keys()) if (varying.has(register)) constants.delete(register);
  return constants;
}
