/** How many of each register's low bits anything ever looks at. */
import {
  forEachStep,
  isMemory,
  isRegister,
  mention,
} from '../../passes/analysis/machine-operands.ts';
import type { Step } from '../../passes/languages/m68k.ts';
import type { Location, Register } from '../../passes/languages/m68k-fields.ts';
import type { Block, Compute } from './selection.ts';

/** The bits of its left operand that decide the low `wanted` bits of a result. */
function bitsOfLeft({ operation, size, right }: Compute, wanted: number): number {
  const constant = typeof right === 'number' ? right : undefined;
  switch (operation) {
    case 'and':
      return Math.min(wanted, constant === undefined ? 32 : 32 - Math.clz32(constant));
    case 'lsl':
      return Math.max(1, wanted - (constant ?? 0));
    case 'lsr':
    case 'asr':
      return Math.min(32, wanted + (constant ?? 32));
    case 'rol':
      return 32;
    case 'muls':
    case 'mulu':
      return Math.min(wanted, 16);
    case 'ext':
      return Math.min(wanted, 4 * size);
    default:
      // Carries go only upward, so low bits depend only on low bits.
      return wanted;
  }
}

export function demandsOf(blocks: readonly Block[]): ReadonlyMap<Register, number> {
  const demands = new Map<Register, number>();
  const setters = new Map<Register, Step[]>();
  const pending: Register[] = [];

  function demand(place: Location | undefined, bits: number): void {
    if (isMemory(place)) {
      demand(place.base, 32);
      demand(place.index, place.indexSize === 2 ? 16 : 32);
    } else if (isRegister(place) && bits > (demands.get(place) ?? 0)) {
      demands.set(place, bits);
      pending.push(place);
    }
  }

  const inFull = { use: (register: Register) => demand(register, 32), set() {} };
  forEachStep(blocks, (step) => {
    if (step.kind === 'Branch')
      for (const side of [step.left, step.right]) demand(side, 8 * step.size);
    else if (step.kind !== 'Move' && step.kind !== 'Compute') mention(step, inFull);
    else if (isRegister(step.to)) {
      if (step.kind === 'Move') demand(step.from, 0);
      const others = setters.get(step.to);
      if (others) others.push(step);
      else setters.set(step.to, [step]);
    } else if (step.kind === 'Move')
      for (const side of [step.from, step.to]) demand(side, 8 * step.size);
  });

  for (let register = pending.pop(); register; register = pending.pop()) {
    const wanted = demands.get(register) ?? 0;
    for (const step of setters.get(register) ?? []) {
      if (step.kind === 'Move') demand(step.from, wanted);
      if (step.kind !== 'Compute') continue;
      demand(step.left, bitsOfLeft(step, wanted));
      const isShift = ['lsl', 'lsr', 'asr'].includes(step.operation);
      demand(step.right, isShift ? 8 : Math.min(wanted, 8 * step.size));
    }
  }
  return demands;
}
