/**
 * Turns a declaration's presets into the bytes that it starts with (§4.6).
 *
 *   FIXED(16,8) x, y := 1.5, -1   =>   FIXED(16,8) x, y := { +0: 00000180 ffffff00 }
 *
 * Presetting happens when the program is loaded, so the compiler must do the rounding and packing
 * that an assignment would leave to run time.
 */
import type { Kind } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import type { TableElement } from '../languages/declarations.ts';
import { Explicit } from '../languages/explicit.ts';
import { Guardless } from '../languages/expression-steps.ts';
import type { NumberType, Rational } from '../languages/numbers.ts';
import { chunksOf, type Image } from '../storage/images.ts';
import { holderOf } from './field-places.ts';
import { floatingBits } from './ieee.ts';
import { stepsOf } from './representation.ts';

const bitsOf = (value: Rational, type: NumberType): bigint =>
  type.kind === 'floating' ? floatingBits(value, type) : stepsOf(value, type);

/** Stores those bits of a value that the mask picks, most significant byte first. */
function store(image: Image, offset: number, type: NumberType, value: bigint, mask = -1n): void {
  for (let below = type.bits - 8, at = offset; below >= 0; below -= 8, at++) {
    const [bits, picked] = [value, mask].map((each) => Number((each >> BigInt(below)) & 255n));
    image.set(at, ((image.get(at) ?? 0) & ~picked) | (bits & picked));
  }
}

function storeElement(image: Image, entry: number, element: TableElement, value: Rational): void {
  const { type, offset } = holderOf(element);
  const { bits, position } = element.part ?? { bits: type.bits, position: 0 };
  const mask = ((1n << BigInt(bits)) - 1n) << BigInt(position);
  store(image, entry + offset, type, bitsOf(value, element.type) << BigInt(position), mask);
}

function imageOf({ items, presets, byElement }: Kind<typeof Guardless, 'Data'>): Image {
  const [{ type, table }] = items;
  const image: Image = new Map();
  for (const [i, value] of presets.entries()) {
    if (value && table && byElement) {
      const { elements, width } = table;
      const entry = 4 * width * Math.floor(i / elements.length);
      storeElement(image, entry, elements[i % elements.length], value);
    } else if (value) store(image, (i * type.bits) / 8, type, bitsOf(value, type));
  }
  // An element may be declared to lie outside its entry, but only the table itself can be preset.
  const size = table ? 4 * table.width * table.length : Number.POSITIVE_INFINITY;
  return new Map([...image].filter(([offset]) => offset >= 0 && offset < size));
}

export const encodePresets = definePass('encode-presets', Guardless, Explicit, {
  Data: (data, { make }) =>
    make.Store({ items: data.items, storage: data.storage, initial: chunksOf(imageOf(data)) }),
});
