/** What must be known about an array, beside its type, to find and check its elements. */
import type { Bounds } from '../languages/declarations.ts';
import type { NumberType } from '../languages/numbers.ts';
import { lengthOf } from '../storage/sizes.ts';

/** The hidden parameters that go with an array parameter, in order. */
export const factNames = (array: string): [origin: string, row: string, bounds: string] => [
  `${array}.origin`,
  `${array}.row`,
  `${array}.bounds`,
];

/** The bytes in a row of a two-dimensional array. Any other has 0. */
export const rowBytes = (bounds: readonly Bounds[], type: NumberType): number =>
  bounds.length === 2 ? (lengthOf(bounds[1]) * type.bits) / 8 : 0;

/** From the first element to the origin: where element [0] or [0, 0] is, or would be. */
export function originOffset(bounds: readonly Bounds[], type: NumberType): number {
  const rows = Math.imul(bounds[0].lower, rowBytes(bounds, type));
  return -(rows + Math.imul(bounds[bounds.length - 1].lower, type.bits / 8)) | 0;
}

/** Two words for each dimension: its lower bound, then its length. */
export const boundsBytes = (bounds: readonly Bounds[]): number[] =>
  bounds
    .flatMap((dimension) => [dimension.lower, lengthOf(dimension)])
    .flatMap((word) => [24, 16, 8, 0].map((shift) => (word >> shift) & 255));
