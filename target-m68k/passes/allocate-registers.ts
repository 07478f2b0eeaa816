/**
 * Gives each virtual register one of the 68000's fifteen, by colouring a graph.
 *
 *   move.l a,x;  add.l b,x   =>   add.l %d1,%d0
 *
 * Values that are live together are joined by an edge, and must differ in colour. The two ends of
 * a copy are merged where that is safe, and the copy disappears. Values that get no colour are
 * spilled to the frame, and the whole thing is tried again. The steps are in `../allocator/`.
 */
import type { Context } from '../../passes/framework/context.ts';
import type { Sort } from '../../passes/framework/language.ts';
import { defineTranslation } from '../../passes/framework/pass.ts';
import { Allocated, Live, type Step } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import { coalesce } from '../allocator/coalesce.ts';
import { colour } from '../allocator/colour.ts';
import { constantRegisters } from '../allocator/constants.ts';
import { interferenceOf } from '../allocator/interference.ts';
import { spill } from '../allocator/spill.ts';
import { mapRegisters } from './locations.ts';
import { withLiveness } from './machine-liveness.ts';

type Block = Sort<typeof Live, 'block'>;

function renamed(
  { kind, span, label, instructions, exit }: Block,
  colours: ReadonlyMap<Register, Register>,
): Sort<typeof Allocated, 'block'> {
  const rename = <S extends Step>(step: S): S => mapRegisters(step, (r) => colours.get(r) ?? r);
  const kept = instructions
    .map(rename)
    .filter((step) => step.kind !== 'Move' || step.from !== step.to);
  return { kind, span, label, instructions: kept, exit: rename(exit) };
}

function allocate(
  procedure: Sort<typeof Live, 'procedure'>,
  context: Context,
): Sort<typeof Allocated, 'procedure'> {
  const slots = [...procedure.slots];
  /** Registers that hold a spilled value for one instruction. Spilling them would gain nothing. */
  const brief = new Set<Register>();
  const fresh = (hint: string): Register => {
    const name = context.fresh(hint);
    brief.add(name);
    return name;
  };

  for (let blocks = procedure.blocks; ; ) {
    const constants = constantRegisters(blocks);
    const graph = interferenceOf(blocks, constants, brief);
    coalesce(graph);
    const { colours, spilled } = colour(graph);
    if (spilled.some((group) => group.every((register) => brief.has(register)))) {
      const code = blocks
        .flatMap(({ instructions }) => instructions)
        .find(({ kind }) => kind === 'Code');
      if (!code) throw new Error('an instruction needs more registers than there are');
      context.error(code.span, 'a CODE statement here needs more registers than are free', {
        section: 'E.2',
      });
    } else if (spilled.length > 0) {
      blocks = withLiveness(spill(blocks, spilled, { constants, slots, fresh }));
      continue;
    }
    return { ...procedure, slots, blocks: blocks.map((block) => renamed(block, colours)) };
  }
}

export const allocateRegisters = defineTranslation(
  'allocate-registers',
  Live,
  Allocated,
  (program, context) => ({
    ...program,
    procedures: program.procedures.map((procedure) => allocate(procedure, context)),
  }),
);
