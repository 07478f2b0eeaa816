/**
 * Turns a slot of the frame into temporaries, if its address is only ever loaded from or stored to.
 *
 *   store [^split], j; t = load [^split]   =>   split.1 = j; t = split.1
 *
 * A variable needed a slot because it was passed as a LOCATION, or used by an inner procedure.
 * Once that procedure has been inlined, the reason is gone.
 */
import { definePass } from '../framework/pass.ts';
import { Flow } from '../languages/flow.ts';
import { cellsOf, plainVariablesOf, withCells } from './cells.ts';

export const promoteSlots = definePass('promote-slots', Flow, Flow, {
  Function(procedure, { fresh }) {
    if (procedure.slots.length === 0) return procedure;
    const plain = plainVariablesOf(procedure);
    const accesses = procedure.slots.flatMap(({ name }) => plain.get(name) ?? []);
    if (accesses.length === 0) return procedure;
    const cells = cellsOf(accesses, fresh);
    return {
      ...procedure,
      slots: procedure.slots.filter(({ name }) => !plain.has(name)),
      blocks: procedure.blocks.map((block) => withCells(block, cells)),
    };
  },
});
