/**
 * The laws of arithmetic that always make an instruction simpler. They also put it in a standard
 * form, with its constant on the right and no subtraction of a constant, so that other rules have
 * fewer shapes to look for.
 */
import { type Binary, isAddress, isNumber, isTemporary } from '../analysis/operands.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import type { BinaryOperator } from '../languages/operators.ts';
import { binaryMeanings, exponentOf, unaryMeanings } from './arithmetic.ts';

/** A better instruction, or the value that makes one needless, or nothing. */
export type Improvement = Instruction | Operand | undefined;
export type DefinitionOf = (operand: Operand) => Instruction | undefined;

export const commutative: ReadonlySet<BinaryOperator> = new Set<BinaryOperator>([
  'add',
  'step',
  'multiply',
  'and',
  'or',
  'xor',
  'multiply-signed-16',
  'multiply-unsigned-16',
]);

/** The right operand that leaves the left one as it is. */
const neutral: Readonly<Partial<Record<BinaryOperator, number>>> = {
  add: 0,
  step: 0,
  multiply: 1,
  divide: 1,
  and: -1,
  or: 0,
  xor: 0,
  'shift-left': 0,
  'shift-right': 0,
  'shift-arithmetic': 0,
};

/** The right operand that is the result, whatever the left one may be. */
const absorbing: Readonly<Partial<Record<BinaryOperator, number>>> = {
  multiply: 0,
  'multiply-signed-16': 0,
  and: 0,
  or: -1,
};

/** The constant that does the work of two, as in `(x + a) + b` and `(x << a) << b`. */
function combined(operator: BinaryOperator, a: Operand, b: Operand): Operand | undefined {
  if (operator === 'add' && isAddress(a) && isNumber(b))
    return { ...a, offset: (a.offset + b) | 0 };
  if (operator === 'add' && isNumber(a) && isAddress(b)) return combined(operator, b, a);
  if (!isNumber(a) || !isNumber(b)) return undefined;
  if (operator.startsWith('shift')) return a + b < 32 ? a + b : undefined;
  const regroups = ['add', 'multiply', 'and', 'or', 'xor'].includes(operator);
  return regroups ? binaryMeanings[operator](a, b) : undefined;
}

function withConstant(node: Binary, definitionOf: DefinitionOf): Improvement {
  const { operator, left, right } = node;
  if (right === neutral[operator]) return left;
  if (right === absorbing[operator]) return right;
  if (isNumber(right)) {
    if (operator === 'subtract') return { ...node, operator: 'add', right: -right | 0 };
    if (right >= 32 && (operator === 'shift-left' || operator === 'shift-right')) return 0;
    const exponent = operator === 'multiply' && exponentOf(right);
    if (exponent) return { ...node, operator: 'shift-left', right: exponent };
  }
  if (!isTemporary(left)) return combined(operator, left, right);
  const inner = definitionOf(left);
  if (inner?.kind !== 'Binary') return undefined;
  const undoes = operator === 'shift-right' && inner.operator === 'shift-left';
  if (undoes && isNumber(right) && right === inner.right) {
    return {
      ...node,
      operator: 'and',
      left: inner.left,
      right: binaryMeanings[operator](-1, right),
    };
  }
  if ((inner.operator === 'step' ? 'add' : inner.operator) !== operator) return undefined;
  const constant = combined(operator, inner.right, right);
  return constant === undefined ? undefined : { ...node, left: inner.left, right: constant };
}

/** `a - (a - r)` is `r`, and `(s + a) - (a - r)` is `s + r`. */
function cancelled(node: Binary, definitionOf: DefinitionOf): Improvement {
  const [left, right] = [definitionOf(node.left), definitionOf(node.right)];
  if (right?.kind !== 'Binary' || right.operator !== 'subtract') return undefined;
  if (right.left === node.left) return right.right;
  if (left?.kind !== 'Binary' || left.operator !== 'add') return undefined;
  const [same, other] =
    left.left === right.left ? [left.left, left.right] : [left.right, left.left];
  return same === right.left
    ? { ...node, operator: 'add', left: other, right: right.right }
    : undefined;
}

export function simpler(node: Instruction, definitionOf: DefinitionOf): Improvement {
  if (node.kind === 'Copy') return node.from;
  if (node.kind === 'Unary' && isNumber(node.operand)) {
    return unaryMeanings[node.operator](node.operand);
  }
  if (node.kind !== 'Binary') return undefined;
  const { operator, left, right } = node;
  if (isNumber(left) && isNumber(right)) return binaryMeanings[operator](left, right);
  if (!isTemporary(right)) return withConstant(node, definitionOf);
  if (!isTemporary(left) && commutative.has(operator)) return { ...node, left: right, right: left };
  if (left === right && (operator === 'subtract' || operator === 'xor')) return 0;
  return operator === 'subtract' ? cancelled(node, definitionOf) : undefined;
}
