import { forEachStep, mention } from '../../passes/analysis/machine-operands.ts';
import { remembered } from '../../passes/analysis/tables.ts';
import type { Machine } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';

/** How many times each register is read in the whole procedure. */
export const useCounts = remembered(
  (blocks: readonly Machine<'block'>[]): ReadonlyMap<Register, number> => {
    const counts = new Map<Register, number>();
    const mentions = { use: (r: Register) => counts.set(r, (counts.get(r) ?? 0) + 1), set() {} };
    forEachStep(blocks, (step) => mention(step, mentions));
    return counts;
  },
);
