/**
 * Compares a FLOATING with a constant by looking at its bits as an integer.
 *
 *   x > 0.0   =>   (x - 1) u< 2139095040         that is, from the least float up to infinity
 *   x = 1.0   =>   x = 1065353216
 *
 * IEEE 754 lays out positive numbers in the order of their bits, so no routine need be called. Only
 * the NaNs, which lie beyond the infinities, have to be kept out.
 */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { FloatsEncoded } from '../languages/expression-steps.ts';
import { integerType } from '../languages/numbers.ts';
import { mirrored, type Test } from '../languages/operators.ts';
import { withConstant, word } from './words.ts';

type Expression = Sort<typeof FloatsEncoded, 'expression'>;
type Condition = Sort<typeof FloatsEncoded, 'condition'>;
type Kit = Tools<typeof FloatsEncoded, typeof FloatsEncoded>;

const signBit = 1 << 31;
const infinity = 0x7f800000;

function compareBits(x: Expression, test: Test, bits: number, tools: Kit): Condition {
  const { make, fresh } = tools;
  const is = (left: Expression, how: Test, right: number): Condition =>
    make.Test({ test: how, left, right: word(right, make) });
  const size = bits & ~signBit;
  if (test === '=' || test === '<>') {
    // The two zeros are equal.
    return size === 0 ? is(withConstant(x, 'and', ~signBit, make), test, 0) : is(x, test, bits);
  }
  if (size === 0 ? test === '<' || test === '>=' : bits < 0) {
    // x < -c is -x > c. The same turn deals with the tests that must treat -0 as 0.
    return compareBits(withConstant(x, 'xor', signBit, make), mirrored[test], size, tools);
  }
  if (test === '>' || test === '>=') {
    const least = test === '>' ? size + 1 : size;
    return is(withConstant(x, 'subtract', least, make), 'u<', infinity + 1 - least);
  }
  const target = make.Temporary({ name: fresh('t'), type: integerType });
  const value = make.Read({ reference: target });
  const first = make.After({ effect: make.Assign({ target, value: x }), value });
  return make.And({ left: is(first, test, size), right: is(value, 'u<=', signBit | infinity) });
}

export const compareFloatingBits = definePass(
  'compare-floating-bits',
  FloatsEncoded,
  FloatsEncoded,
  {
    Comparison(node, tools) {
      const { operator, type, left, right } = node;
      if (type.kind !== 'floating') return node;
      if (right.kind === 'Word') return compareBits(left, operator, right.value, tools);
      return left.kind === 'Word'
        ? compareBits(right, mirrored[operator], left.value, tools)
        : node;
    },
  },
);
