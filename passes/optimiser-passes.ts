/** The passes from flow graphs to better flow graphs, in order, each with its lowest level. */
import type { AnyPass } from './framework/pass.ts';
import { addPreheaders } from './optimise/add-preheaders.ts';
import { buildSsa } from './optimise/build-ssa.ts';
import { cacheStatics } from './optimise/cache-statics.ts';
import { cheapenOperations } from './optimise/cheapen-operations.ts';
import { coalesceCopies } from './optimise/coalesce-copies.ts';
import { countDownLoops } from './optimise/count-down-loops.ts';
import { decideBranches } from './optimise/decide-branches.ts';
import { delaySteps } from './optimise/delay-steps.ts';
import { demoteTemporaries } from './optimise/demote-temporaries.ts';
import { deriveCounters } from './optimise/derive-counters.ts';
import { dropMasks } from './optimise/drop-masks.ts';
import { findRemainders } from './optimise/find-remainders.ts';
import { flattenLoops } from './optimise/flatten-loops.ts';
import { foldConstants } from './optimise/fold-constants.ts';
import { forwardLoads } from './optimise/forward-loads.ts';
import { gatherOffsets } from './optimise/gather-offsets.ts';
import { hoistInvariants } from './optimise/hoist-invariants.ts';
import { inlineCalls } from './optimise/inline-calls.ts';
import { invertLoops } from './optimise/invert-loops.ts';
import { joinBlocks } from './optimise/join-blocks.ts';
import { leaveFieldsInPlace } from './optimise/leave-fields-in-place.ts';
import { leaveSsa } from './optimise/leave-ssa.ts';
import { loopTailCalls } from './optimise/loop-tail-calls.ts';
import { mergeSteps } from './optimise/merge-steps.ts';
import { narrowBranches } from './optimise/narrow-branches.ts';
import { narrowFields } from './optimise/narrow-fields.ts';
import { numberValues } from './optimise/number-values.ts';
import { orientBranches } from './optimise/orient-branches.ts';
import { pairDivisions } from './optimise/pair-divisions.ts';
import { peelBaseCases } from './optimise/peel-base-cases.ts';
import { peelSearches } from './optimise/peel-searches.ts';
import { placeSteps } from './optimise/place-steps.ts';
import { promoteSlots } from './optimise/promote-slots.ts';
import { promoteStatics } from './optimise/promote-statics.ts';
import { propagateArguments } from './optimise/propagate-arguments.ts';
import { reduceMultiplies } from './optimise/reduce-multiplies.ts';
import { reduceSubscripts } from './optimise/reduce-subscripts.ts';
import { removeDeadCode } from './optimise/remove-dead-code.ts';
import { removeDeadStores } from './optimise/remove-dead-stores.ts';
import { removeUnusedNames } from './optimise/remove-unused-names.ts';
import { removeUnusedParameters } from './optimise/remove-unused-parameters.ts';
import { shareBases } from './optimise/share-bases.ts';
import { shiftDivisions } from './optimise/shift-divisions.ts';
import { shortenJumps } from './optimise/shorten-jumps.ts';
import { sinkOffsets } from './optimise/sink-offsets.ts';
import { splitTests } from './optimise/split-tests.ts';
import { testPointers } from './optimise/test-pointers.ts';
import { threadJumps } from './optimise/thread-jumps.ts';
import { unfoldRecursion } from './optimise/unfold-recursion.ts';
import { unrollLoops } from './optimise/unroll-loops.ts';
import { unswitchLoops } from './optimise/unswitch-loops.ts';

export const optimiserPasses: readonly { pass: AnyPass; level: 1 | 2 }[] = [
  // The whole program: fewer procedures, fewer parameters, fewer variables in memory.
  { pass: removeUnusedNames, level: 1 },
  { pass: propagateArguments, level: 2 },
  { pass: removeUnusedParameters, level: 1 },
  { pass: inlineCalls, level: 1 },
  { pass: promoteSlots, level: 1 },
  { pass: promoteStatics, level: 1 },
  { pass: shortenJumps, level: 1 },
  { pass: joinBlocks, level: 1 },
  { pass: loopTailCalls, level: 2 },
  { pass: unfoldRecursion, level: 2 },
  { pass: peelBaseCases, level: 2 },

  // The shape of loops. Blocks are easy to copy before SSA form.
  { pass: threadJumps, level: 2 },
  { pass: flattenLoops, level: 2 },
  { pass: unswitchLoops, level: 2 },
  { pass: peelSearches, level: 2 },
  { pass: shortenJumps, level: 2 },
  { pass: splitTests, level: 2 },
  { pass: invertLoops, level: 1 },
  { pass: joinBlocks, level: 1 },
  { pass: addPreheaders, level: 1 },
  { pass: cacheStatics, level: 2 },
  { pass: demoteTemporaries, level: 1 },

  // Values: each is worked out once, and as simply as it can be.
  { pass: buildSsa, level: 1 },
  { pass: foldConstants, level: 1 },
  { pass: narrowFields, level: 2 },
  { pass: gatherOffsets, level: 2 },
  { pass: numberValues, level: 1 },
  { pass: forwardLoads, level: 1 },
  { pass: foldConstants, level: 1 },
  { pass: findRemainders, level: 2 },
  { pass: decideBranches, level: 2 },
  { pass: cheapenOperations, level: 2 },
  { pass: shiftDivisions, level: 2 },
  { pass: removeDeadStores, level: 2 },
  { pass: removeDeadCode, level: 2 },
  { pass: dropMasks, level: 2 },
  { pass: leaveFieldsInPlace, level: 2 },
  { pass: pairDivisions, level: 2 },
  { pass: numberValues, level: 2 },

  // Loops: less work in each trip.
  { pass: hoistInvariants, level: 1 },
  { pass: reduceMultiplies, level: 2 },
  { pass: reduceSubscripts, level: 2 },
  { pass: foldConstants, level: 2 },
  { pass: numberValues, level: 2 },
  { pass: removeDeadCode, level: 2 },
  { pass: testPointers, level: 2 },
  { pass: deriveCounters, level: 2 },
  { pass: countDownLoops, level: 2 },
  { pass: narrowBranches, level: 2 },

  // The forms that the 68000's addressing modes can take in.
  { pass: delaySteps, level: 2 },
  { pass: placeSteps, level: 2 },
  { pass: foldConstants, level: 2 },
  { pass: shareBases, level: 2 },
  { pass: sinkOffsets, level: 2 },
  { pass: removeDeadCode, level: 1 },
  { pass: leaveSsa, level: 1 },
  { pass: coalesceCopies, level: 1 },
  { pass: unrollLoops, level: 2 },
  { pass: mergeSteps, level: 2 },
  { pass: shortenJumps, level: 1 },
  { pass: joinBlocks, level: 1 },
  { pass: orientBranches, level: 1 },
  { pass: removeUnusedNames, level: 1 },
];
