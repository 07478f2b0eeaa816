/** How the forms of `languages/procedure-steps.ts` are printed. */
import type { FlatCases, TallCases } from './tree-printer.ts';

export const procedureStepsFlat = {} satisfies Partial<FlatCases>;

export const procedureStepsTall = {} satisfies Partial<TallCases>;
