/** Evaluates an expression to a required type (§6.1.3), just as the reference words the rule. */
import type { NumberType, Rational } from '../../passes/languages/numbers.ts';
import type { Tree, TreeNode } from '../../passes/languages/trees.ts';
import { holds } from './conditions.ts';
import {
  convert,
  negate,
  negative,
  operate,
  product,
  reciprocal,
  round,
  roundConstant,
  scaledValue,
  toSignificantBits,
  whole,
  wrap,
} from './numbers.ts';
import { only, operandsOf, ownType, requiredType, together, workingType } from './operands.ts';
import { type Frame, fail, undefinedBehaviour } from './state.ts';
import { bitsOf } from './values.ts';

type Expression = Tree<'expression'>;

/** How the terms of an expression are each brought to one type. */
type TermRule = (term: Expression) => bigint;

const isProduct = (node: Expression): node is TreeNode<'Arithmetic'> =>
  node.kind === 'Arithmetic' && (node.operator === '*' || node.operator === '/');

function sum(node: Expression, type: NumberType, term: TermRule, frame: Frame): bigint {
  if (node.kind === 'Conditional') {
    return sum(
      holds(node.condition, frame) ? node.consequence : node.alternative,
      type,
      term,
      frame,
    );
  }
  if (node.kind === 'Negate') return negate(term(node.operand), type);
  if (node.kind !== 'Arithmetic' || node.operator === '*' || node.operator === '/')
    return term(node);
  return operate(node.operator, sum(node.left, type, term, frame), term(node.right), type);
}

export function converted(bits: bigint, from: NumberType, to: NumberType, at: Expression): bigint {
  return (
    convert(bits, from, to) ??
    undefinedBehaviour('this floating value is a NaN, or too large to convert', at.span)
  );
}

/** A typed primary or a real constant, rounded straight to the type. */
function primary(node: Expression, type: NumberType, frame: Frame): bigint | undefined {
  if (node.kind === 'Real') return roundConstant(node.value, type);
  const own = ownType(node);
  return own && converted(wrap(bitsOf(node, frame), own), own, type, node);
}

/** The floating and integer ways: everything is done in the one type. */
function plainTerm(node: Expression, type: NumberType, frame: Frame): bigint {
  const term: TermRule = (each) => plainTerm(each, type, frame);
  if (node.kind === 'Bracket') return sum(node.inner, type, term, frame);
  if (!isProduct(node)) return primary(node, type, frame) ?? sum(node, type, term, frame);
  const [left, right] = [term(node.left), term(node.right)];
  if (node.operator === '/' && right === 0n && type.kind === 'integer') fail('division', node.span);
  return operate(node.operator, left, right, type);
}

/** The real constant that is all of a factor, with its sign and brackets. */
function realFactor(node: Expression): Rational | undefined {
  if (node.kind === 'Bracket') return realFactor(node.inner);
  if (node.kind !== 'Negate') return node.kind === 'Real' ? node.value : undefined;
  const operand = realFactor(node.operand);
  return operand && negative(operand);
}

interface FixedWay {
  /** LONG FIXED(64,w). */
  readonly working: Extract<NumberType, { kind: 'fixed' }>;
  readonly significantBits: number;
}

function fixedFactor(node: Expression, way: FixedWay, frame: Frame): Rational {
  const real = realFactor(node);
  if (real && real.numerator < 0n) {
    return negative(toSignificantBits(negative(real), way.significantBits));
  }
  if (real) return real.numerator === 0n ? whole(0n) : toSignificantBits(real, way.significantBits);
  const own = ownType(node);
  if (own && own.kind !== 'floating') return scaledValue(wrap(bitsOf(node, frame), own), own);
  return scaledValue(fixedTerm(node, way.working, way, frame), way.working);
}

function fixedTerm(node: Expression, type: NumberType, way: FixedWay, frame: Frame): bigint {
  const { working } = way;
  if (!isProduct(node)) {
    const term: TermRule = (each) => fixedTerm(each, working, way, frame);
    const inner = node.kind === 'Bracket' ? node.inner : node;
    return (
      primary(node, type, frame) ??
      round(scaledValue(sum(inner, working, term, frame), working), type)
    );
  }
  const [left, right] = [fixedFactor(node.left, way, frame), fixedFactor(node.right, way, frame)];
  if (node.operator === '*') return round(product(left, right), type);
  if (right.numerator === 0n) fail('division', node.span);
  return round(product(left, reciprocal(right)), type);
}

/** `required` chooses the way; `result` is the same, except that `--checks` widens it. */
function outermostTerm(
  node: Expression,
  required: NumberType,
  result: NumberType,
  frame: Frame,
): bigint {
  const lone = primary(node, result, frame);
  if (lone !== undefined) return lone;
  const operands = together(only(required), operandsOf(node));
  const working = workingType(operands);
  if (working.kind !== 'fixed') {
    return converted(plainTerm(node, working, frame), working, result, node);
  }
  const significantBits = operands.widest <= 16 ? 15 : operands.widest <= 32 ? 31 : 63;
  return fixedTerm(node, result, { working, significantBits }, frame);
}

function evaluate(
  node: Expression,
  required: NumberType,
  result: NumberType,
  frame: Frame,
): bigint {
  return sum(node, result, (term) => outermostTerm(term, required, result, frame), frame);
}

/** The value of an expression in a place that requires this type. */
export function valueAs(node: Expression, type: NumberType, frame: Frame): bigint {
  if (!frame.machine.converts || node.kind === 'Checked') return bitsOf(node, frame);
  const required = requiredType(type);
  return evaluate(node, required, required, frame);
}

export function checkFits(value: bigint, total: number, unsigned: boolean, at: Expression): bigint {
  const fits = BigInt.asIntN(total, value) === value && !(unsigned && value < 0n);
  return fits ? value : fail('fixed', at.span);
}

/** As `valueAs`, but the value is seen before it wraps, and must fit in Totalbits. */
export function checkedValue(
  node: Expression,
  type: NumberType,
  unsigned: boolean,
  frame: Frame,
): bigint {
  if (type.kind !== 'fixed') return valueAs(node, type, frame);
  const unwrapped = evaluate(node, type, { ...type, bits: 64, total: 64 }, frame);
  return checkFits(unwrapped, type.total, unsigned, node);
}

/** The value for a place that `--checks` guards. */
export function valueFor(
  node: Expression,
  type: NumberType,
  frame: Frame,
  unsigned = false,
): bigint {
  return frame.machine.checksRanges
    ? checkedValue(node, type, unsigned, frame)
    : valueAs(node, type, frame);
}
