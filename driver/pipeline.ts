/** The whole compiler, in order. */

import { checkAnswers } from '../passes/checks/check-answers.ts';
import { checkCode } from '../passes/checks/check-code.ts';
import { checkRecursion } from '../passes/checks/check-recursion.ts';
import { warnOfDialect } from '../passes/checks/warn-of-dialect.ts';
import { warnOfEndlessLoops } from '../passes/checks/warn-of-endless-loops.ts';
import { adjustExponents } from '../passes/expressions/adjust-exponents.ts';
import { checkDivisors } from '../passes/expressions/check-divisors.ts';
import { checkFixedRanges } from '../passes/expressions/check-fixed-ranges.ts';
import { chooseWidths } from '../passes/expressions/choose-widths.ts';
import { compareFloatingBits } from '../passes/expressions/compare-floating-bits.ts';
import { desugarFor } from '../passes/expressions/desugar-for.ts';
import { encodeFloatingConstants } from '../passes/expressions/encode-floating-constants.ts';
import { encodePairs } from '../passes/expressions/encode-pairs.ts';
import { encodePresets } from '../passes/expressions/encode-presets.ts';
import { insertScaling } from '../passes/expressions/insert-scaling.ts';
import { loadFpuOperands } from '../passes/expressions/load-fpu-operands.ts';
import { lowerBits } from '../passes/expressions/lower-bits.ts';
import { lowerFloating } from '../passes/expressions/lower-floating.ts';
import { lowerGuards } from '../passes/expressions/lower-guards.ts';
import { lowerIntegers } from '../passes/expressions/lower-integers.ts';
import { lowerLocations } from '../passes/expressions/lower-locations.ts';
import { lowerTableFields } from '../passes/expressions/lower-table-fields.ts';
import { lowerWordLogic } from '../passes/expressions/lower-word-logic.ts';
import { shiftLongFactors } from '../passes/expressions/shift-long-factors.ts';
import { splitLongShifts } from '../passes/expressions/split-long-shifts.ts';
import { splitLongSums } from '../passes/expressions/split-long-sums.ts';
import { splitLongTests } from '../passes/expressions/split-long-tests.ts';
import { typeTerms } from '../passes/expressions/type-terms.ts';
import { unpackCodeOutputs } from '../passes/expressions/unpack-code-outputs.ts';
import type { AnyPass } from '../passes/framework/pass.ts';
import { bindLibrary } from '../passes/library/bind-library.ts';
import { linkLibrary } from '../passes/library/link-library.ts';
import { specialisePrint } from '../passes/library/specialise-print.ts';
import { addBasesLast } from '../passes/optimise/add-bases-last.ts';
import { addPreheaders } from '../passes/optimise/add-preheaders.ts';
import { branchOnSigns } from '../passes/optimise/branch-on-signs.ts';
import { buildSsa } from '../passes/optimise/build-ssa.ts';
import { bypassCopies } from '../passes/optimise/bypass-copies.ts';
import { cacheStatics } from '../passes/optimise/cache-statics.ts';
import { cheapenOperations } from '../passes/optimise/cheapen-operations.ts';
import { coalesceCopies } from '../passes/optimise/coalesce-copies.ts';
import { countDownLoops } from '../passes/optimise/count-down-loops.ts';
import { decideBranches } from '../passes/optimise/decide-branches.ts';
import { delaySteps } from '../passes/optimise/delay-steps.ts';
import { demoteTemporaries } from '../passes/optimise/demote-temporaries.ts';
import { deriveCounters } from '../passes/optimise/derive-counters.ts';
import { dropMasks } from '../passes/optimise/drop-masks.ts';
import { findRemainders } from '../passes/optimise/find-remainders.ts';
import { findRotations } from '../passes/optimise/find-rotations.ts';
import { flattenLoops } from '../passes/optimise/flatten-loops.ts';
import { foldConstants } from '../passes/optimise/fold-constants.ts';
import { forwardLoads } from '../passes/optimise/forward-loads.ts';
import { gatherOffsets } from '../passes/optimise/gather-offsets.ts';
import { hoistInvariants } from '../passes/optimise/hoist-invariants.ts';
import { inlineCalls } from '../passes/optimise/inline-calls.ts';
import { invertLoops } from '../passes/optimise/invert-loops.ts';
import { joinBlocks } from '../passes/optimise/join-blocks.ts';
import { leaveFieldsInPlace } from '../passes/optimise/leave-fields-in-place.ts';
import { leaveSsa } from '../passes/optimise/leave-ssa.ts';
import { loopTailCalls } from '../passes/optimise/loop-tail-calls.ts';
import { mergeSteps } from '../passes/optimise/merge-steps.ts';
import { narrowBranches } from '../passes/optimise/narrow-branches.ts';
import { narrowFields } from '../passes/optimise/narrow-fields.ts';
import { numberValues } from '../passes/optimise/number-values.ts';
import { orientBranches } from '../passes/optimise/orient-branches.ts';
import { pairDivisions } from '../passes/optimise/pair-divisions.ts';
import { peelBaseCases } from '../passes/optimise/peel-base-cases.ts';
import { peelSearches } from '../passes/optimise/peel-searches.ts';
import { placeSteps } from '../passes/optimise/place-steps.ts';
import { promoteSlots } from '../passes/optimise/promote-slots.ts';
import { promoteStatics } from '../passes/optimise/promote-statics.ts';
import { propagateArguments } from '../passes/optimise/propagate-arguments.ts';
import { reduceMultiplies } from '../passes/optimise/reduce-multiplies.ts';
import { reduceSubscripts } from '../passes/optimise/reduce-subscripts.ts';
import { removeDeadCode } from '../passes/optimise/remove-dead-code.ts';
import { removeUnusedNames } from '../passes/optimise/remove-unused-names.ts';
import { removeUnusedParameters } from '../passes/optimise/remove-unused-parameters.ts';
import { shareBases } from '../passes/optimise/share-bases.ts';
import { shiftDivisions } from '../passes/optimise/shift-divisions.ts';
import { shortenJumps } from '../passes/optimise/shorten-jumps.ts';
import { sinkOffsets } from '../passes/optimise/sink-offsets.ts';
import { splitTests } from '../passes/optimise/split-tests.ts';
import { testPointers } from '../passes/optimise/test-pointers.ts';
import { unfoldRecursion } from '../passes/optimise/unfold-recursion.ts';
import { unrollLoops } from '../passes/optimise/unroll-loops.ts';
import { unswitchLoops } from '../passes/optimise/unswitch-loops.ts';
import { acceptCCallers } from '../passes/procedures/accept-c-callers.ts';
import { buildFlow } from '../passes/procedures/build-flow.ts';
import { checkSubscripts } from '../passes/procedures/check-subscripts.ts';
import { describeArrays } from '../passes/procedures/describe-arrays.ts';
import { extendBytes } from '../passes/procedures/extend-bytes.ts';
import { gatherFrames } from '../passes/procedures/gather-frames.ts';
import { indexSwitches } from '../passes/procedures/index-switches.ts';
import { liftProcedures } from '../passes/procedures/lift-procedures.ts';
import { lowerLabelParameters } from '../passes/procedures/lower-label-parameters.ts';
import { lowerPairs } from '../passes/procedures/lower-pairs.ts';
import { lowerSubscripts } from '../passes/procedures/lower-subscripts.ts';
import { makeClosures } from '../passes/procedures/make-closures.ts';
import { markFarJumps } from '../passes/procedures/mark-far-jumps.ts';
import { mergeBlocks } from '../passes/procedures/merge-blocks.ts';
import { passAddresses } from '../passes/procedures/pass-addresses.ts';
import { passStaticLinks } from '../passes/procedures/pass-static-links.ts';
import { placeCodeOperands } from '../passes/procedures/place-code-operands.ts';
import { recordLabels } from '../passes/procedures/record-labels.ts';
import { returnFarJumps } from '../passes/procedures/return-far-jumps.ts';
import { testForBytePairs } from '../passes/procedures/test-for-byte-pairs.ts';
import { watchCalls } from '../passes/procedures/watch-calls.ts';
import { wrapSegments } from '../passes/procedures/wrap-segments.ts';
import { wrapSwitches } from '../passes/procedures/wrap-switches.ts';
import { resolveScopes } from '../passes/scopes/resolve-scopes.ts';
import { houseFormals } from '../passes/storage/house-formals.ts';
import { layOutStorage } from '../passes/storage/lay-out-storage.ts';
import { markVolatile } from '../passes/storage/mark-volatile.ts';
import { promoteLocals } from '../passes/storage/promote-locals.ts';
import { splitDeclarations } from '../passes/storage/split-declarations.ts';
import { checkExtensions } from '../passes/syntax/check-extensions.ts';
import { parse } from '../passes/syntax/parse.ts';
import { detectKeywords } from '../passes/text/detect-keywords.ts';
import { expandMacros } from '../passes/text/expand-macros.ts';
import { includeFiles } from '../passes/text/include-files.ts';
import { scan } from '../passes/text/scan.ts';
import { stripComments } from '../passes/text/strip-comments.ts';
import { allocateRegisters } from '../target-m68k/passes/allocate-registers.ts';
import { buildFrames } from '../target-m68k/passes/build-frames.ts';
import { callRoutines } from '../target-m68k/passes/call-routines.ts';
import { copyTails } from '../target-m68k/passes/copy-tails.ts';
import { dropTests } from '../target-m68k/passes/drop-tests.ts';
import { expandShifts } from '../target-m68k/passes/expand-shifts.ts';
import { fallThrough } from '../target-m68k/passes/fall-through.ts';
import { findLiveness } from '../target-m68k/passes/find-liveness.ts';
import { foldAddresses } from '../target-m68k/passes/fold-addresses.ts';
import { foldLoads } from '../target-m68k/passes/fold-loads.ts';
import { hoistConstants } from '../target-m68k/passes/hoist-constants.ts';
import { joinMoves } from '../target-m68k/passes/join-moves.ts';
import { makeTwoAddress } from '../target-m68k/passes/make-two-address.ts';
import { multiplyByConstants } from '../target-m68k/passes/multiply-by-constants.ts';
import { narrowOperations } from '../target-m68k/passes/narrow-operations.ts';
import { orderBlocks } from '../target-m68k/passes/order-blocks.ts';
import { passArguments } from '../target-m68k/passes/pass-arguments.ts';
import { peephole } from '../target-m68k/passes/peephole.ts';
import { relaxBranches } from '../target-m68k/passes/relax-branches.ts';
import { selectInstructions } from '../target-m68k/passes/select-instructions.ts';
import { separateClasses } from '../target-m68k/passes/separate-classes.ts';
import { setFlags } from '../target-m68k/passes/set-flags.ts';
import { shareComparisons } from '../target-m68k/passes/share-comparisons.ts';
import { shortenMasks } from '../target-m68k/passes/shorten-masks.ts';
import { stepPointers } from '../target-m68k/passes/step-pointers.ts';
import { testBits } from '../target-m68k/passes/test-bits.ts';
import { updateInPlace } from '../target-m68k/passes/update-in-place.ts';
import { useDbra } from '../target-m68k/passes/use-dbra.ts';

/** A pass that always runs, or one that runs only from an optimisation level up. */
export type Entry = AnyPass | { readonly pass: AnyPass; readonly level: 1 | 2 };

/** From text to the tree that the oracle walks. Every error in a program is found here. */
export const frontEnd: readonly AnyPass[] = [
  detectKeywords,
  stripComments,
  scan,
  includeFiles,
  expandMacros,
  parse,
  checkExtensions,
  resolveScopes,
  checkAnswers,
  checkRecursion,
  checkCode,
  warnOfEndlessLoops,
  warnOfDialect,
];

export const pipeline: readonly Entry[] = [
  ...frontEnd,

  // The library joins the program.
  bindLibrary,
  specialisePrint,
  linkLibrary,

  // Arithmetic is spelt out, until there are only words.
  loadFpuOperands,
  encodePairs,
  checkFixedRanges,
  typeTerms,
  desugarFor,
  unpackCodeOutputs,
  checkDivisors,
  lowerTableFields,
  lowerBits,
  lowerLocations,
  encodeFloatingConstants,
  { pass: compareFloatingBits, level: 1 },
  { pass: adjustExponents, level: 1 },
  lowerFloating,
  lowerIntegers,
  insertScaling,
  lowerWordLogic,
  chooseWidths,
  lowerGuards,
  { pass: shiftLongFactors, level: 2 },
  { pass: splitLongShifts, level: 2 },
  { pass: splitLongSums, level: 2 },
  { pass: splitLongTests, level: 2 },
  encodePresets,

  // Blocks and data are put in order.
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

  // The whole program: fewer procedures, fewer parameters, fewer variables in memory.
  { pass: removeUnusedNames, level: 1 },
  { pass: propagateArguments, level: 2 },
  { pass: removeUnusedParameters, level: 1 },
  { pass: inlineCalls, level: 1 },
  { pass: promoteSlots, level: 1 },
  { pass: promoteStatics, level: 1 },
  { pass: bypassCopies, level: 2 },
  { pass: shortenJumps, level: 1 },
  { pass: joinBlocks, level: 1 },
  { pass: loopTailCalls, level: 2 },
  { pass: unfoldRecursion, level: 2 },
  { pass: peelBaseCases, level: 2 },

  // The shape of loops. Blocks are easy to copy before SSA form.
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
  { pass: findRotations, level: 2 },
  { pass: decideBranches, level: 2 },
  { pass: cheapenOperations, level: 2 },
  { pass: shiftDivisions, level: 2 },
  { pass: removeDeadCode, level: 2 },
  { pass: dropMasks, level: 2 },
  { pass: leaveFieldsInPlace, level: 2 },
  { pass: pairDivisions, level: 2 },
  { pass: numberValues, level: 2 },
  { pass: forwardLoads, level: 2 },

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
  { pass: addBasesLast, level: 2 },
  { pass: shareBases, level: 2 },
  { pass: sinkOffsets, level: 2 },
  { pass: removeDeadCode, level: 1 },
  { pass: leaveSsa, level: 1 },
  { pass: coalesceCopies, level: 1 },
  { pass: unrollLoops, level: 2 },
  { pass: mergeSteps, level: 2 },
  { pass: branchOnSigns, level: 2 },
  { pass: shortenJumps, level: 1 },
  { pass: joinBlocks, level: 1 },
  { pass: orientBranches, level: 1 },
  { pass: removeUnusedNames, level: 1 },

  // Operations are chosen for the 68000, and then joined into its richer instructions.
  { pass: multiplyByConstants, level: 1 },
  callRoutines,
  selectInstructions,
  { pass: foldAddresses, level: 1 },
  { pass: testBits, level: 1 },
  { pass: narrowOperations, level: 1 },
  { pass: joinMoves, level: 2 },
  { pass: shortenMasks, level: 1 },
  expandShifts,
  { pass: stepPointers, level: 1 },
  { pass: updateInPlace, level: 1 },
  { pass: foldLoads, level: 1 },
  { pass: useDbra, level: 1 },

  // Values get registers.
  passArguments,
  makeTwoAddress,
  { pass: hoistConstants, level: 1 },
  separateClasses,
  findLiveness,
  allocateRegisters,

  // The last details of the machine.
  setFlags,
  buildFrames,
  { pass: peephole, level: 1 },
  { pass: shareComparisons, level: 2 },
  { pass: dropTests, level: 1 },
  { pass: orderBlocks, level: 1 },
  { pass: copyTails, level: 2 },
  fallThrough,
  { pass: relaxBranches, level: 1 },
];
