/** Where a table element lies within its entry (§4.4.2, §D.2). */
import type { TableElement } from '../languages/declarations.ts';
import { integerType, longType, type NumberType } from '../languages/numbers.ts';

/** The smallest whole thing that holds an element, `offset` bytes from the start of its entry. */
export function holderOf({ type, word, part }: TableElement): { type: NumberType; offset: number } {
  const runsOver = part && part.position + part.bits > 32;
  const holder = part ? (runsOver ? longType : integerType) : type;
  // The lowest bit is at the end of the element's word. The machine is big-endian, so whatever
  // does not fit there comes before.
  return { type: holder, offset: 4 * (word + 1) - holder.bits / 8 };
}
