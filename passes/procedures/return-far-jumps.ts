/**
 * Makes a GOTO leave its procedure by returning, with its destination left pending.
 *
 *   GOTO AT[out]   =>   __coral_jump := out; RETURN
 *
 * Since `watch-calls`, every caller is ready to carry the jump on from there.
 */
import { definePass } from '../framework/pass.ts';
import { WithReturns } from '../languages/procedure-steps.ts';
import { Scoped } from './bodies.ts';
import { hasFarJumps, leaveFor } from './far-jumps.ts';

export const returnFarJumps = definePass(
  'return-far-jumps',
  WithReturns,
  WithReturns,
  (program) => {
    if (!hasFarJumps(program)) return {};
    const inProcedure = new Scoped(false);
    return {
      Procedure: { down: (_node, _tools, descend) => inProcedure.during(true, descend) },
      Goto: (jump, { make }) =>
        inProcedure.value && jump.destination.kind === 'ToValue'
          ? leaveFor(jump.destination.value, make)
          : jump,
    };
  },
);
