/** What the parts of `choose-widths` share. */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import type { Logicless, Sized } from '../languages/expression-steps.ts';
import { long, share, withConstant } from './words.ts';

export type Exact = Sort<typeof Logicless, 'expression'>;
export type Bits = Sort<typeof Sized, 'expression'>;

/** How many of a value's low bits have to be right. Up to 32 they come in a word, else in two. */
export type Needed = 8 | 16 | 32 | 64;

export interface Narrowing extends Tools<typeof Logicless, typeof Sized> {
  readonly lower: (node: Exact, needed: Needed) => Bits;
}

/** A 64-bit value, or its low word if no more is needed. */
export const fromLong = (operand: Bits, needed: Needed, { make }: Narrowing): Bits =>
  needed === 64 ? operand : make.Half({ half: 'low', operand });

/** A word, with its sign extended if 64 bits are needed. */
export function fromWord(value: Bits, needed: Needed, tools: Narrowing): Bits {
  if (needed < 64) return value;
  const { make } = tools;
  if (value.kind === 'Word') return long(BigInt(value.value), make);
  return share(value, 32, tools, (low) =>
    make.Join({ high: withConstant(low, 'shift-arithmetic', 31, make), low }),
  );
}
