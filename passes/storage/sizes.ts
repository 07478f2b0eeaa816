/** How much room declared data takes. */
import type { Bounds, Item } from '../languages/declarations.ts';

export const lengthOf = ({ lower, upper }: Bounds): number => upper - lower + 1;

export const countOf = ({ bounds }: Item): number =>
  bounds.reduce((count, dimension) => count * lengthOf(dimension), 1);

export const bytesOf = (item: Item): number => (countOf(item) * item.type.bits) / 8;
