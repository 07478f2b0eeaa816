/**
 * Scales a FLOATING by a power of two by adding to its exponent.
 *
 *   x * 8.0   =>   IF the exponent of x is normal, with room for 3 more
 *                  THEN x + (3 << 23) ELSE x * 8.0
 *
 * The addition is exact, at a small part of the cost of a multiplication in software. Zeros,
 * subnormals, infinities and NaNs still go the long way.
 */
import { definePass } from '../framework/pass.ts';
import { FloatsEncoded } from '../languages/expression-steps.ts';
import { formats } from './ieee.ts';
import { share, withConstant, word } from './words.ts';

const { fractionBits, bias } = formats[32];
const highestNormal = 2 * bias;

/** The n for which these bits are 2^n, if they are a normal number of that form. */
function powerOf(bits: number): number | undefined {
  const exponent = bits / 2 ** fractionBits;
  const isNormal = exponent >= 1 && exponent <= highestNormal;
  return isNormal && Number.isInteger(exponent) ? exponent - bias : undefined;
}

export const adjustExponents = definePass('adjust-exponents', FloatsEncoded, FloatsEncoded, {
  Operation(node, tools) {
    const { operator, type } = node;
    if (type.kind !== 'floating' || operator === '+' || operator === '-') return node;
    const swap = operator === '*' && node.left.kind === 'Word';
    const [operand, factor] = swap ? [node.right, node.left] : [node.left, node.right];
    const power = factor.kind === 'Word' ? powerOf(factor.value) : undefined;
    if (power === undefined) return node;
    const change = operator === '*' ? power : -power;
    const least = Math.max(1, 1 - change);
    const count = highestNormal - Math.abs(change);
    const { make } = tools;
    return share(operand, 32, tools, (x) => {
      const size = withConstant(x, 'and', 0x7fffffff, make);
      const left = withConstant(size, 'subtract', least << fractionBits, make);
      return make.Conditional({
        condition: make.Test({ test: 'u<', left, right: word(count << fractionBits, make) }),
        consequence: withConstant(x, 'add', change << fractionBits, make),
        alternative: { ...node, left: x, right: factor },
      });
    });
  },
});
