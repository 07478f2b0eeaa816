/**
 * Moves a pointer's step right next to one of its accesses.
 *
 *   x = load [p + 8]; ...; p = p + 4   =>   (q = p + 8 throughout) x = load [q]; q = q + 4; ...
 *
 * The back end makes `(a0)+` of a step just after an access, and `-(a0)` of one just before, and
 * either costs next to nothing. The old pointer becomes an offset from the new one.
 */
import { type Counter, countersOf } from '../analysis/counters.ts';
import { definitionsOf } from '../analysis/definitions.ts';
import { type Loop, loopsOf } from '../analysis/loops.ts';
import { type Access, isAccess, isNumber } from '../analysis/operands.ts';
import { offsetOf } from '../analysis/places.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction } from '../languages/flow.ts';
import { Ssa, type SsaProcedure } from '../languages/ssa.ts';
import { Draft } from './draft.ts';

/** The accesses through the pointer that run just once in each trip. */
function accessesOf({ name }: Counter, loop: Loop, procedure: SsaProcedure): Access[] {
  return [...loop.members]
    .filter((vertex) => loopsOf(procedure).around.get(vertex) === loop && loop.alwaysRuns(vertex))
    .flatMap(({ index }) => procedure.blocks[index].instructions.filter(isAccess))
    .filter(({ address }) => offsetOf(address, definitionsOf(procedure))[0] === name);
}

function placeStep(counter: Counter, loop: Loop, procedure: SsaProcedure, draft: Draft): void {
  const { name, phi, first, step, stride } = counter;
  const { preheader } = loop;
  if (!isNumber(stride) || !preheader) return;
  const access = accessesOf(counter, loop, procedure)
    .filter(({ bytes }) => bytes === Math.abs(stride))
    .at(stride > 0 ? -1 : 0);
  if (!access) return;

  const shift = offsetOf(access.address, definitionsOf(procedure))[1] - Math.min(stride, 0);
  const [before, after] = [draft.fresh(name), draft.fresh(name)];
  const start = draft.calculator(preheader, phi.span)('add', first, shift);
  const inputs = phi.inputs.map(({ from }) => ({
    from,
    value: from === preheader.label ? start : after,
  }));
  draft.addPhi(loop.header, { ...phi, to: before, inputs });
  draft.replace(phi, [{ ...step, to: name, operator: 'add', left: before, right: -shift | 0 }]);
  // The old step stays for its other users. As a plain `add` it can be folded with the offset.
  draft.replace(step, [{ ...step, operator: 'add' }]);
  const moved: Instruction = { ...step, to: after, operator: 'add', left: before, right: stride };
  if (stride > 0) draft.addAfter(access, moved);
  else draft.replace(access, [moved, access]);
}

export const placeSteps = definePass('place-steps', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const draft = new Draft(procedure, fresh);
    for (const loop of loopsOf(procedure).all) {
      for (const counter of countersOf(loop, procedure)) placeStep(counter, loop, procedure, draft);
    }
    return draft.finished();
  },
});
