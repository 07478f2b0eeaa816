/**
 * Sends each GOTO that leaves its procedure or segment through a label value.
 *
 *   PROCEDURE p; GOTO done   =>   PROCEDURE p; GOTO AT[LABEL(done)]
 *
 * Such a jump has activations to end on its way, just as one through a LABEL parameter has. After
 * this pass the two look the same, and a GOTO that names a label is always a simple jump.
 */
import { definePass } from '../framework/pass.ts';
import { OnlyValues } from '../languages/procedure-steps.ts';
import { labelsOf, Scoped } from './bodies.ts';

export const markFarJumps = definePass('mark-far-jumps', OnlyValues, OnlyValues, () => {
  const own = new Scoped(new Set<string>());
  return {
    Block: {
      down: (block, _, descend) =>
        own.during(new Set(labelsOf(block).map(({ name }) => name)), descend),
    },
    Goto: {
      down(jump, { make }) {
        const { destination } = jump;
        if (destination.kind !== 'ToLabel' || own.value.has(destination.name)) return jump;
        return make.Goto({
          destination: make.ToValue({ value: make.LabelValue({ destination }) }),
        });
      },
    },
  };
});
