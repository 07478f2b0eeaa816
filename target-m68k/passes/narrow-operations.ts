/**
 * Works on a word or a byte where nothing looks at the rest of the result.
 *
 *   add.l b,a -> t;  ext.l t -> u;  move.w u,(p)   =>   add.w b,a -> t;  move.l t,u;  move.w u,(p)
 *
 * The 68000 is 16 bits wide inside: an ADD.W takes 4 cycles and an ADD.L takes 8, and each word
 * that need not be fetched saves 4 more.
 */
import { isMemory, isRegister } from '../../passes/analysis/machine-operands.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { Selected } from '../../passes/languages/m68k.ts';
import type { Size } from '../../passes/languages/m68k-fields.ts';
import { demandsOf } from './demands.ts';
import { lowPart, truncated } from './locations.ts';
import type { Compute, Instruction } from './selection.ts';

const sizeFor = (bits: number): Size => (bits <= 8 ? 1 : bits <= 16 ? 2 : 4);

function narrowCompute(step: Compute, wanted: number): Instruction {
  const { operation, left, right, to, span } = step;
  const needed = sizeFor(wanted);
  const keepsAll =
    operation === 'and' && typeof right === 'number' && ~right << (32 - wanted) === 0;
  if (keepsAll || (operation === 'ext' && wanted <= 4 * step.size)) {
    return { kind: 'Move', span, size: 4, from: left, to };
  }
  const worksWhole = operation === 'ext' || operation === 'rol';
  if (needed === 4 || step.size < 4 || worksWhole || typeof right === 'object') return step;
  if (operation === 'lsr' || operation === 'asr') {
    return { ...step, needed, size: typeof right === 'number' && wanted + right <= 16 ? 2 : 4 };
  }
  const constant =
    typeof right === 'number' && operation !== 'lsl' ? truncated(right, needed) : right;
  return { ...step, needed, size: needed, right: constant };
}

export const narrowOperations = definePass('narrow-operations', Selected, Selected, {
  Subroutine(procedure) {
    const demands = demandsOf(procedure.blocks);
    function narrow(step: Instruction): Instruction | [] {
      if ((step.kind !== 'Move' && step.kind !== 'Compute') || !isRegister(step.to)) return step;
      const wanted = demands.get(step.to) ?? 0;
      if (step.kind === 'Compute') return wanted === 0 ? [] : narrowCompute(step, wanted);
      const { from } = step;
      if (!isMemory(from)) return wanted === 0 ? [] : step;
      // A load stays a word at least, so that an odd address is still a fault.
      if (from.volatile || wanted > 16 || step.size < 4) return step;
      return { ...step, size: 2, from: lowPart(from, 4, 2) };
    }
    const blocks = procedure.blocks.map((block) => ({
      ...block,
      instructions: block.instructions.flatMap(narrow),
    }));
    return { ...procedure, blocks };
  },
});
