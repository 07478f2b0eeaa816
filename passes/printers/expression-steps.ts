/** How the forms of `languages/expression-steps.ts` are printed. */
import type { FlatCases, TallCases } from './tree-printer.ts';

export const expressionStepsFlat = {} satisfies Partial<FlatCases>;

export const expressionStepsTall = {} satisfies Partial<TallCases>;
