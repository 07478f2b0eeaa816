/** What the passes that take 64-bit arithmetic apart have in common. */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import type { Guardless } from '../languages/expression-steps.ts';
import { share } from './words.ts';

export type Expression = Sort<typeof Guardless, 'expression'>;
export type Kit = Tools<typeof Guardless, typeof Guardless>;

export interface Halves {
  readonly high: Expression;
  readonly low: Expression;
}

export const halvesOf = (operand: Expression, { make }: Kit): Halves => ({
  high: make.Half({ half: 'high', operand }),
  low: make.Half({ half: 'low', operand }),
});

/** Evaluates a 64-bit value once, for `use` to mention either word as often as it likes. */
export const withHalves = (
  value: Expression,
  tools: Kit,
  use: (halves: Halves) => Expression,
): Expression => share(value, 64, tools, (shared) => use(halvesOf(shared, tools)));

/** The library's 64-bit arithmetic mostly prints and reads, where size matters more than speed. */
export const isInLibrary = ({ span }: Expression): boolean => span.file.builtIn === true;
