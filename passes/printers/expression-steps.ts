/** How the forms of `languages/expression-steps.ts` are printed. */
import { isShort } from '../expressions/representation.ts';
import { typeName } from '../languages/numbers.ts';
import { showRational } from './literals.ts';
import type { Flat, FlatCases, TallCases, TreePrinter } from './tree-printer.ts';

function infix(sign: string, node: { left: Flat; right: Flat }, p: TreePrinter): string {
  return `${operand(node.left, p)} ${sign} ${operand(node.right, p)}`;
}

/** As `p.operand`, which goes by a node's fields, and so misjudges these few forms. */
function operand(node: Flat, p: TreePrinter): string {
  if (node.kind === 'ShiftUp') return `(${p.show(node)})`;
  return node.kind === 'Product' || node.kind === 'Quotient' ? p.show(node) : p.operand(node);
}

const shifted = (node: Flat, places: number, p: TreePrinter): string =>
  places > 0 ? `(${operand(node, p)} << ${places})` : operand(node, p);

export const expressionStepsFlat = {
  Checked: ({ type, unsigned, operand }, p) =>
    `CHECKED ${unsigned ? 'UNSIGNED ' : ''}${typeName(type)}(${p.show(operand)})`,

  Constant: ({ type, value }) =>
    type.kind === 'integer' ? showRational(value) : showRational(value).replace(/^-?\d+$/, '$&.0'),
  Convert: ({ to, operand }, p) => `${typeName(to)}(${p.show(operand)})`,
  Operation: (node, p) => infix(node.operator, node, p),
  Negation: (node, p) => `-${operand(node.operand, p)}`,
  Product: (node, p) => `${typeName(node.type)}(${infix(node.operator, node, p)})`,
  // That a short FIXED is read by its low 16 bits goes without saying: its declaration shows it.
  Wrap: ({ bits, operand }, p) =>
    bits === 16 && operand.kind === 'Read' && isShort(operand.reference.type)
      ? p.show(operand)
      : `wrap${bits}(${p.show(operand)})`,
  Bitwise: (node, p) => infix(node.operator, node, p),
  Extract: ({ signed, bits, position, operand: word }, p) =>
    `${signed ? 'SIGNED ' : ''}BITS[${bits}, ${position}] ${operand(word, p)}`,
  InRange: ({ lowest, highest, operand }, p) => `within(${p.show(operand)}, ${lowest}:${highest})`,
  NonZero: ({ operand }, p) => `nonzero(${p.show(operand)})`,
  Comparison: (node, p) => infix(node.operator, node, p),

  Whole: ({ value }) => `${value}`,
  Exact: (node, p) => infix(node.operator, node, p),
  ShiftUp: (node, p) => `${operand(node.operand, p)} << ${node.places}`,
  RoundDown: (node, p) => `round(${operand(node.operand, p)} >> ${node.places})`,
  Quotient: ({ places, left, right }, p) =>
    `round(${shifted(left, places, p)} / ${shifted(right, -places, p)})`,
  ExactTest: (node, p) => infix(node.test, node, p),
} satisfies Partial<FlatCases>;

export const expressionStepsTall = {} satisfies Partial<TallCases>;
