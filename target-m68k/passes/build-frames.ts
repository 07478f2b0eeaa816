/**
 * Gives each procedure its frame on the stack, and each slot its place in it.
 *
 *   move.l %d2,[x]   =>   move.l %d2,-(%sp);  sub.l #4,%sp  ...  move.l %d2,(%sp)
 *
 * From the stack pointer up, a frame holds the arguments of the calls that it makes, its slots,
 * the registers that it must give back, the return address, and its own arguments. The stack
 * pointer stays still in between, so no register is needed as a frame pointer.
 */
import {
  allRegisters,
  forEachStep,
  isMemory,
  mention,
} from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import { defineTranslation } from '../../passes/framework/pass.ts';
import type { Span } from '../../passes/framework/span.ts';
import { Flagged, Framed } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import { inFrame, pop, push } from './frame-access.ts';
import { locationsOf } from './locations.ts';

type Procedure = Sort<typeof Flagged, 'procedure'>;
type Instruction = Sort<typeof Framed, 'instruction'>;

function survey({ blocks }: Procedure): { saved: Register[]; outgoing: number } {
  const changed = new Set<Register>();
  const mentions = { use() {}, set: (register: Register) => changed.add(register) };
  let outgoing = 0;
  let mayChange = allRegisters;
  forEachStep(blocks, (step) => {
    mention(step, mentions);
    if (step.kind === 'Return') mayChange = step.destroys;
    if (step.kind === 'Move' && isMemory(step.to) && step.to.slot === 'outgoing')
      outgoing = Math.max(outgoing, step.to.offset + 4);
  });
  return { saved: allRegisters.filter((r) => changed.has(r) && !mayChange.includes(r)), outgoing };
}

/** MOVEM has a fixed cost, which is repaid from the third register. */
function saving(
  direction: 'push' | 'pop',
  registers: readonly Register[],
  span: Span,
): Instruction[] {
  if (registers.length > 2) return [{ kind: 'Movem', span, direction, registers }];
  return direction === 'push'
    ? registers.toReversed().map((r) => push(r, span))
    : registers.map((r) => pop(r, span));
}

function frame(procedure: Procedure): Sort<typeof Framed, 'procedure'> {
  const { kind, name, exported, span } = procedure;
  const { saved, outgoing } = survey(procedure);
  const offsets = new Map([['outgoing', 0]]);
  let size = outgoing;
  for (const slot of procedure.slots.toSorted((a, b) => a.size - b.size)) {
    offsets.set(slot.name, size);
    size += slot.size;
  }
  offsets.set('incoming', size + 4 * saved.length + 4);
  const adjust = (operation: 'add' | 'sub', at: Span): Instruction[] =>
    size > 0 ? [{ kind: 'Update', span: at, operation, size: 4, from: size, to: 'a7' }] : [];

  const blocks = procedure.blocks.map((block, i) => {
    const { exit } = block;
    const body = block.instructions.flatMap((step) =>
      locationsOf(step).some((place) => isMemory(place) && place.slot)
        ? inFrame(step, offsets)
        : step,
    );
    const before = i === 0 ? [...saving('push', saved, span), ...adjust('sub', span)] : [];
    const after =
      exit.kind === 'Return'
        ? [...adjust('add', exit.span), ...saving('pop', saved, exit.span)]
        : [];
    return { ...block, instructions: [...before, ...body, ...after] };
  });
  return { kind, span, name, exported, blocks };
}

export const buildFrames = defineTranslation('build-frames', Flagged, Framed, (program) => ({
  ...program,
  procedures: program.procedures.map(frame),
}));
