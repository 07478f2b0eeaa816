/**
 * Makes sure that no value is needed both in a data register and in an address register.
 *
 *   lsl.l #2,p;  move.l (p),x   =>   lsl.l #2,p;  move.l p,t;  move.l (t),x
 *
 * Only an address register can point, and only a data register can be shifted or masked. A value
 * that does both lives in the kind that it needs more often, and is copied for its other uses.
 */

import { frequencyOf } from '../../passes/analysis/frequencies.ts';
import { definePass } from '../../passes/framework/pass.ts';
import { TwoAddress } from '../../passes/languages/m68k.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import { borrowing } from '../allocator/borrow.ts';
import { classesNeeded, type RegisterClass } from '../allocator/classes.ts';

export const separateClasses = definePass('separate-classes', TwoAddress, TwoAddress, {
  Subroutine(procedure, { fresh }) {
    const often = frequencyOf(procedure);
    const needs = { data: new Map<Register, number>(), address: new Map<Register, number>() };
    for (const { label, instructions, exit } of procedure.blocks) {
      const note = (r: Register, kind: RegisterClass): unknown =>
        needs[kind].set(r, (needs[kind].get(r) ?? 0) + often(label));
      for (const step of instructions) classesNeeded(step, note);
      classesNeeded(exit, note);
      // These exits change their register, and nothing can follow them to copy it back.
      if (exit.kind === 'CountDown') needs.data.set(exit.counter, Number.POSITIVE_INFINITY);
    }
    const torn = new Set([...needs.address.keys()].filter((register) => needs.data.has(register)));
    if (torn.size === 0) return procedure;
    const home = (r: Register): RegisterClass =>
      (needs.data.get(r) ?? 0) >= (needs.address.get(r) ?? 0) ? 'data' : 'address';

    const blocks = procedure.blocks.map((block) =>
      borrowing(block, fresh, (step) => {
        const misplaced = new Map<Register, Register>();
        classesNeeded(step, (r, kind) => torn.has(r) && home(r) !== kind && misplaced.set(r, r));
        return { step, homes: misplaced, only: (r) => (home(r) === 'data' ? 'address' : 'data') };
      }),
    );
    return { ...procedure, blocks };
  },
});
