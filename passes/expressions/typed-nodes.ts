/** Builds typed arithmetic. Constants are worked out on the spot, so that they stay constants. */
import type { Kind, Sort } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import type { WellTyped } from '../languages/expression-steps.ts';
import type { FixedType, NumberType, Rational } from '../languages/numbers.ts';
import {
  fractionOf,
  magnitude,
  nearest,
  scaled,
  stepsOf,
  valueOfSteps,
  wrapsAt,
} from './representation.ts';

export type Value = Sort<typeof WellTyped, 'expression'>;

export interface TypedValue {
  readonly value: Value;
  readonly type: NumberType;
}

/** A written constant, whose sign applies after rounding. */
export function constant(value: Rational, type: NumberType, span: Span): Value {
  const held = type.kind === 'floating' ? value : valueOfSteps(stepsOf(value, type), type);
  return { kind: 'Constant', span, type, value: held };
}

/** A computed constant, which is rounded as it would be at run time. */
function rounded(exact: Rational, type: NumberType, span: Span): Value {
  if (type.kind === 'floating') return constant(exact, type, span);
  return constant(valueOfSteps(nearest(scaled(exact, fractionOf(type))), type), type, span);
}

function heldAlike(a: NumberType, b: NumberType): boolean {
  const sameScale = fractionOf(a) === fractionOf(b) && wrapsAt(a) === wrapsAt(b);
  return sameScale && (a.kind === 'floating') === (b.kind === 'floating');
}

export function convert({ value, type: from }: TypedValue, to: NumberType): Value {
  const { span } = value;
  if (value.kind === 'Constant' && from.kind !== 'floating') return rounded(value.value, to, span);
  return heldAlike(from, to) ? value : { kind: 'Convert', span, from, to, operand: value };
}

export function negation(operand: Value, type: NumberType, span: Span): Value {
  // A floating zero has a sign, which a Rational cannot hold.
  if (operand.kind !== 'Constant' || (type.kind === 'floating' && operand.value.numerator === 0n)) {
    return { kind: 'Negation', span, type, operand };
  }
  return constant({ ...operand.value, numerator: -operand.value.numerator }, type, span);
}

export function product(
  { operator, span }: Pick<Kind<typeof WellTyped, 'Product'>, 'operator' | 'span'>,
  { value: left, type: leftType }: TypedValue,
  { value: right, type: rightType }: TypedValue,
  type: NumberType,
): Value {
  if (left.kind === 'Constant' && right.kind === 'Constant' && right.value.numerator !== 0n) {
    const factor = operator === '*' ? right.value : reciprocal(right.value);
    const numerator = left.value.numerator * factor.numerator;
    const denominator = left.value.denominator * factor.denominator;
    return rounded({ numerator, denominator }, type, span);
  }
  return { kind: 'Product', span, operator, type: asFixed(type), leftType, rightType, left, right };
}

function reciprocal({ numerator, denominator }: Rational): Rational {
  const top = numerator < 0n ? -denominator : denominator;
  return { numerator: top, denominator: magnitude(numerator) };
}

/** An integer counts as fixed-point with no fraction bits. */
function asFixed(type: NumberType): FixedType {
  if (type.kind === 'fixed') return type;
  return { kind: 'fixed', bits: type.bits === 64 ? 64 : 32, total: type.bits, fraction: 0 };
}
