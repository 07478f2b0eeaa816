/**
 * The oracle's own arithmetic, as `book/reference/arithmetic.md` defines it. A value of any type
 * is its bits, as a signed BigInt. Fixed-point work is done on exact fractions, and floating work
 * by JavaScript, whose numbers are IEEE binary64.
 */
import type {
  FixedType,
  IntegerType,
  NumberType,
  Rational,
} from '../../passes/languages/numbers.ts';

export type Scaled = IntegerType | FixedType;

export const fractionBits = (type: Scaled): number => (type.kind === 'fixed' ? type.fraction : 0);

/** The width at which a type's values wrap. */
const wrapWidth = (type: NumberType): number =>
  type.kind === 'fixed' && type.bits === 32 && type.total <= 16 ? 16 : type.bits;

export const wrap = (value: bigint, type: NumberType): bigint =>
  BigInt.asIntN(wrapWidth(type), value);

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** `value` × 2^power. */
export function timesPowerOfTwo({ numerator, denominator }: Rational, power: number): Rational {
  return power >= 0
    ? { numerator: numerator << BigInt(power), denominator }
    : { numerator, denominator: denominator << BigInt(-power) };
}

export const whole = (numerator: bigint): Rational => ({ numerator, denominator: 1n });

export const product = (a: Rational, b: Rational): Rational => ({
  numerator: a.numerator * b.numerator,
  denominator: a.denominator * b.denominator,
});

export const reciprocal = ({ numerator, denominator }: Rational): Rational => ({
  numerator: numerator < 0n ? -denominator : denominator,
  denominator: magnitude(numerator),
});

export const negative = (value: Rational): Rational => ({ ...value, numerator: -value.numerator });

/** The nearest integer, and of two the greater: the floor of `value` + 1/2. */
export function nearest({ numerator, denominator }: Rational): bigint {
  const [above, below] = [2n * numerator + denominator, 2n * denominator];
  return above / below - (above % below < 0n ? 1n : 0n);
}

function nearestEven(value: Rational): bigint {
  const rounded = nearest(value);
  const isTie = (2n * rounded - 1n) * value.denominator === 2n * value.numerator;
  return isTie && rounded % 2n !== 0n ? rounded - 1n : rounded;
}

/** The e for which 2^(e-1) <= value < 2^e, for a positive value. */
function exponentOf(value: Rational): number {
  const guess = value.numerator.toString(2).length - value.denominator.toString(2).length;
  const { numerator, denominator } = timesPowerOfTwo(value, -guess);
  return numerator >= denominator ? guess + 1 : guess;
}

/** A value that is not negative, rounded to a number of significant bits. */
export function toSignificantBits(value: Rational, bits: number): Rational {
  const scale = bits - exponentOf(value);
  return timesPowerOfTwo(whole(nearest(timesPowerOfTwo(value, scale))), -scale);
}

const view = new DataView(new ArrayBuffer(8));

export function floatingValue(bits: bigint, type: NumberType): number {
  if (type.bits === 64) {
    view.setBigInt64(0, bits);
    return view.getFloat64(0);
  }
  view.setInt32(0, Number(bits));
  return view.getFloat32(0);
}

export function floatingBits(value: number, type: NumberType): bigint {
  if (Number.isNaN(value)) return type.bits === 64 ? 0x7ff8n << 48n : 0x7fc00000n;
  if (type.bits === 64) {
    view.setFloat64(0, value);
    return view.getBigInt64(0);
  }
  view.setFloat32(0, Math.fround(value));
  return BigInt(view.getInt32(0));
}

/** Rounds straight to the type's precision: going by way of binary64 would round twice. */
function nearestFloating(value: Rational, type: NumberType): number {
  if (value.numerator === 0n) return 0;
  if (value.numerator < 0n) return -nearestFloating(negative(value), type);
  const [precision, finest] = type.bits === 64 ? [53, 1074] : [24, 149];
  const scale = Math.min(precision - exponentOf(value), finest);
  return Number(nearestEven(timesPowerOfTwo(value, scale))) * 2 ** -scale;
}

/** The exact value of a finite JavaScript number. */
export function exactly(value: number): Rational {
  let [scaled, power] = [value, 0];
  for (; !Number.isInteger(scaled); power++) scaled *= 2;
  return timesPowerOfTwo(whole(BigInt(scaled)), -power);
}

export const scaledValue = (bits: bigint, type: Scaled): Rational =>
  timesPowerOfTwo(whole(bits), -fractionBits(type));

export function round(value: Rational, type: NumberType): bigint {
  if (type.kind === 'floating') return floatingBits(nearestFloating(value, type), type);
  return wrap(nearest(timesPowerOfTwo(value, fractionBits(type))), type);
}

export function negate(value: bigint, type: NumberType): bigint {
  return wrap(type.kind === 'floating' ? value ^ (1n << BigInt(type.bits - 1)) : -value, type);
}

/** A written constant: its sign applies after rounding. */
export function roundConstant(value: Rational, type: NumberType): bigint {
  const hasMinus = value.numerator < 0n || value.negativeZero;
  return hasMinus ? negate(round(negative(value), type), type) : round(value, type);
}

/** `undefined` for a floating value that is not a number, or that the type cannot hold. */
export function convert(value: bigint, from: NumberType, to: NumberType): bigint | undefined {
  if (from.kind !== 'floating') {
    const sameScale = to.kind !== 'floating' && fractionBits(from) === fractionBits(to);
    return sameScale ? wrap(value, to) : round(scaledValue(value, from), to);
  }
  if (to.kind === 'floating' && to.bits === from.bits) return value;
  const number = floatingValue(value, from);
  if (to.kind === 'floating') return floatingBits(number, to);
  if (!Number.isFinite(number)) return undefined;
  const rounded = nearest(timesPowerOfTwo(exactly(number), fractionBits(to)));
  return wrap(rounded, to) === rounded ? rounded : undefined;
}

/** One operation within one type. A fixed type is only added or subtracted here. */
export function operate(
  operator: '+' | '-' | '*' | '/',
  left: bigint,
  right: bigint,
  type: NumberType,
): bigint {
  if (type.kind === 'floating') {
    // Binary64 has more than twice the digits of binary32, so rounding twice does no harm here.
    const [a, b] = [floatingValue(left, type), floatingValue(right, type)];
    return floatingBits({ '+': a + b, '-': a - b, '*': a * b, '/': a / b }[operator], type);
  }
  if (operator === '+') return wrap(left + right, type);
  if (operator === '-') return wrap(left - right, type);
  return wrap(operator === '*' ? left * right : left / right, type);
}

/** Something that JavaScript's comparisons order as the value is ordered. */
export const comparable = (value: bigint, type: NumberType): bigint | number =>
  type.kind === 'floating' ? floatingValue(value, type) : value;
