/** Rewrites INTEGER arithmetic as operations on words, and leaves every other type alone. */
import { definePass, Floatless, type Kind, Worded } from 'coral66/pass';

type Typed = Pick<Kind<typeof Floatless, 'Constant'>, 'type'>;

const isInteger = ({ type }: Typed): boolean => type.kind === 'integer' && type.bits === 32;
const verbs = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;

export default definePass('lower-integers', Floatless, Worded, {
  Constant: (node, { make }) =>
    isInteger(node) ? make.Word({ value: Number(BigInt.asIntN(32, node.value.numerator)) }) : node,
  Negation: (node, { make }) =>
    isInteger(node) ? make.Unary({ operator: 'negate', operand: node.operand }) : node,
  Operation(node, { make }) {
    const { operator, left, right } = node;
    return isInteger(node) ? make.Binary({ operator: verbs[operator], left, right }) : node;
  },
  Comparison(node, { make }) {
    const { operator, left, right } = node;
    return isInteger(node) ? make.Test({ test: operator, left, right }) : node;
  },
});
