/**
 * What a pass of one's own is written against: `import { definePass, Flow } from 'coral66/pass'`.
 */
export type { Context } from '../passes/framework/context.ts';
export type { Kind, Language, ProgramOf, Sort } from '../passes/framework/language.ts';
export { maker } from '../passes/framework/make.ts';
export {
  type AnyPass,
  defineCheck,
  definePass,
  defineTranslation,
} from '../passes/framework/pass.ts';
export type { Span } from '../passes/framework/span.ts';
export { collect, walk } from '../passes/framework/walk.ts';
export { Explicit } from '../passes/languages/explicit.ts';
export {
  ByteAddressed,
  DivisorsChecked,
  Fieldless,
  Floatless,
  FloatsEncoded,
  Guardless,
  Logicless,
  Loopless,
  Paired,
  Partless,
  RangeChecked,
  Scaled,
  Sized,
  WellTyped,
  Worded,
} from '../passes/languages/expression-steps.ts';
export { Flow } from '../passes/languages/flow.ts';
export {
  Allocated,
  Conventional,
  Flagged,
  Framed,
  Linear,
  Live,
  Selected,
  TwoAddress,
} from '../passes/languages/m68k.ts';
export {
  Closed,
  LaidOut,
  LocalJumps,
  NoLabelParameters,
  NoPairs,
  NoSubscripts,
  NoSwitches,
  OnlyValues,
  WithCases,
  WithClosures,
  WithReturns,
  WithVolatile,
} from '../passes/languages/procedure-steps.ts';
export { Resolved } from '../passes/languages/resolved.ts';
export { Ssa } from '../passes/languages/ssa.ts';
export { Syntax } from '../passes/languages/syntax.ts';
export { Expanded, StyledText, Text, Tokens } from '../passes/languages/text.ts';
