/**
 * Rewrites INTEGER arithmetic as the machine's operations on words.
 *
 *   i := -j / 2   =>   i := negate(j / 2)
 *
 * An INTEGER is a word, and wraps as a word does, so only the types fall away. That leaves
 * `insert-scaling` with just the arithmetic that the machine has no match for.
 */
import { definePass } from '../framework/pass.ts';
import { Floatless, Worded } from '../languages/expression-steps.ts';
import type { NumberType } from '../languages/numbers.ts';
import { verbs, word } from './words.ts';

const isWord = (type: NumberType): boolean => type.kind === 'integer' && type.bits === 32;

export const lowerIntegers = definePass('lower-integers', Floatless, Worded, {
  Constant: (node, { make }) => (isWord(node.type) ? word(node.value.numerator, make) : node),
  Operation(node, { make }) {
    const { operator, type, left, right } = node;
    return isWord(type) ? make.Binary({ operator: verbs[operator], left, right }) : node;
  },
  Negation: (node, { make }) =>
    isWord(node.type) ? make.Unary({ operator: 'negate', operand: node.operand }) : node,
  Comparison(node, { make }) {
    const { operator, type, left, right } = node;
    return isWord(type) ? make.Test({ test: operator, left, right }) : node;
  },
});
