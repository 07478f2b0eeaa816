/** The passes from Explicit to the flow graphs, in order. */
import type { AnyPass } from './framework/pass.ts';
import { acceptCCallers } from './procedures/accept-c-callers.ts';
import { buildFlow } from './procedures/build-flow.ts';
import { checkSubscripts } from './procedures/check-subscripts.ts';
import { describeArrays } from './procedures/describe-arrays.ts';
import { extendBytes } from './procedures/extend-bytes.ts';
import { gatherFrames } from './procedures/gather-frames.ts';
import { indexSwitches } from './procedures/index-switches.ts';
import { liftProcedures } from './procedures/lift-procedures.ts';
import { lowerLabelParameters } from './procedures/lower-label-parameters.ts';
import { lowerPairs } from './procedures/lower-pairs.ts';
import { lowerSubscripts } from './procedures/lower-subscripts.ts';
import { makeClosures } from './procedures/make-closures.ts';
import { markFarJumps } from './procedures/mark-far-jumps.ts';
import { mergeBlocks } from './procedures/merge-blocks.ts';
import { passAddresses } from './procedures/pass-addresses.ts';
import { passStaticLinks } from './procedures/pass-static-links.ts';
import { placeCodeOperands } from './procedures/place-code-operands.ts';
import { recordLabels } from './procedures/record-labels.ts';
import { returnFarJumps } from './procedures/return-far-jumps.ts';
import { testForBytePairs } from './procedures/test-for-byte-pairs.ts';
import { watchCalls } from './procedures/watch-calls.ts';
import { wrapSegments } from './procedures/wrap-segments.ts';
import { wrapSwitches } from './procedures/wrap-switches.ts';
import { houseFormals } from './storage/house-formals.ts';
import { layOutStorage } from './storage/lay-out-storage.ts';
import { markVolatile } from './storage/mark-volatile.ts';
import { promoteLocals } from './storage/promote-locals.ts';
import { splitDeclarations } from './storage/split-declarations.ts';

export const procedurePasses: readonly (AnyPass | { pass: AnyPass; level: 1 | 2 })[] = [
  placeCodeOperands,
  mergeBlocks,
  { pass: splitDeclarations, level: 1 },

  // Every kind of parameter becomes plain words.
  describeArrays,
  checkSubscripts,
  lowerSubscripts,
  testForBytePairs,
  lowerPairs,
  indexSwitches,
  wrapSwitches,
  lowerLabelParameters,
  makeClosures,
  acceptCCallers,
  passAddresses,

  // Each local finds its home, in memory or in a temporary.
  houseFormals,
  promoteLocals,

  // Jumps out of procedures and segments become returns.
  markFarJumps,
  watchCalls,
  returnFarJumps,
  recordLabels,
  wrapSegments,

  // Data gets addresses, and procedures stop being nested.
  layOutStorage,
  markVolatile,
  gatherFrames,
  passStaticLinks,
  liftProcedures,

  extendBytes,
  buildFlow,
];
