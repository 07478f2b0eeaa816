/**
 * Replaces each floating constant by its IEEE 754 bits.
 *
 *   x := 0.1   =>   x := 1036831949        which is 3DCCCCCD in hexadecimal
 *
 * A constant has been an exact fraction since it was read, so this is its one and only rounding.
 */
import { definePass } from '../framework/pass.ts';
import { ByteAddressed, FloatsEncoded } from '../languages/expression-steps.ts';
import { floatingBits } from './ieee.ts';
import { long, word } from './words.ts';

export const encodeFloatingConstants = definePass(
  'encode-floating-constants',
  ByteAddressed,
  FloatsEncoded,
  {
    Constant(node, { make }) {
      if (node.type.kind !== 'floating') return node;
      const bits = floatingBits(node.value, node.type);
      return node.type.bits === 64 ? long(bits, make) : word(bits, make);
    },
  },
);
