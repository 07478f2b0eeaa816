/** The passes from Resolved to Explicit, in order. */

import { adjustExponents } from './expressions/adjust-exponents.ts';
import { checkDivisors } from './expressions/check-divisors.ts';
import { checkFixedRanges } from './expressions/check-fixed-ranges.ts';
import { chooseWidths } from './expressions/choose-widths.ts';
import { compareFloatingBits } from './expressions/compare-floating-bits.ts';
import { desugarFor } from './expressions/desugar-for.ts';
import { encodeFloatingConstants } from './expressions/encode-floating-constants.ts';
import { encodePairs } from './expressions/encode-pairs.ts';
import { encodePresets } from './expressions/encode-presets.ts';
import { insertScaling } from './expressions/insert-scaling.ts';
import { lowerBits } from './expressions/lower-bits.ts';
import { lowerFloating } from './expressions/lower-floating.ts';
import { lowerGuards } from './expressions/lower-guards.ts';
import { lowerIntegers } from './expressions/lower-integers.ts';
import { lowerLocations } from './expressions/lower-locations.ts';
import { lowerTableFields } from './expressions/lower-table-fields.ts';
import { lowerWordLogic } from './expressions/lower-word-logic.ts';
import { typeTerms } from './expressions/type-terms.ts';
import { unpackCodeOutputs } from './expressions/unpack-code-outputs.ts';
import type { AnyPass } from './framework/pass.ts';

export const expressionPasses: readonly AnyPass[] = [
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
  compareFloatingBits,
  adjustExponents,
  lowerFloating,
  lowerIntegers,
  insertScaling,
  lowerWordLogic,
  chooseWidths,
  lowerGuards,
  encodePresets,
];
