/** Converts an exact constant to IEEE 754 bits. Going by way of a double would round it twice. */
import type { FloatingType, Rational } from '../languages/numbers.ts';
import { exponentOf, magnitude, scaled } from './representation.ts';

export const formats = {
  32: { fractionBits: 23, bias: 127 },
  64: { fractionBits: 52, bias: 1023 },
};

function nearestEven({ numerator, denominator }: Rational): bigint {
  const below = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && below % 2n === 1n) ? below + 1n : below;
}

/** The bits of the nearest floating value, as a signed number. */
export function floatingBits(value: Rational, { bits }: FloatingType): bigint {
  const sign = value.numerator < 0n || value.negativeZero ? -1n << BigInt(bits - 1) : 0n;
  if (value.numerator === 0n) return sign;
  const { fractionBits, bias } = formats[bits];
  const size = { ...value, numerator: magnitude(value.numerator) };
  // Subnormal numbers share the exponent of the least normal one.
  const exponent = Math.max(exponentOf(size), 1 - bias);
  const significand = nearestEven(scaled(size, fractionBits - exponent));
  // The significand's leading one is added into the exponent's field, and so is any carry.
  const finite = (BigInt(exponent + bias - 1) << BigInt(fractionBits)) + significand;
  const infinity = BigInt(2 * bias + 1) << BigInt(fractionBits);
  return sign | (finite < infinity ? finite : infinity);
}
