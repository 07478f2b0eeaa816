/** How integer and fixed-point values are held: as a whole number of steps of 2^-fraction. */
import {
  type FixedType,
  integerType,
  type NumberType,
  type Rational,
} from '../languages/numbers.ts';

export const fractionOf = (type: NumberType): number => (type.kind === 'fixed' ? type.fraction : 0);

/** Whether a type wraps at 16 bits, so that a product of two is one MULS. */
export const isShort = (type: NumberType): boolean =>
  type.kind === 'fixed' && type.bits === 32 && type.total <= 16;

export const wrapsAt = (type: NumberType): 8 | 16 | 32 | 64 => (isShort(type) ? 16 : type.bits);

/** The width of a value of this type, once it has been read. */
export const widthOfType = (type: NumberType): 32 | 64 => (type.bits === 64 ? 64 : 32);

/** A BYTE acts as an INTEGER. */
export const promoted = (type: NumberType): NumberType => (type.bits === 8 ? integerType : type);

/** The widest fixed-point type of a scale. */
export function longFixed(fraction: number): FixedType {
  return { kind: 'fixed', bits: 64, total: 64, fraction };
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export const whole = (numerator: bigint): Rational => ({ numerator, denominator: 1n });

/** value × 2^places. */
export function scaled({ numerator, denominator }: Rational, places: number): Rational {
  return places >= 0
    ? { numerator: numerator << BigInt(places), denominator }
    : { numerator, denominator: denominator << BigInt(-places) };
}

/** The nearest integer, or the greater of two that are equally near. */
export function nearest({ numerator, denominator }: Rational): bigint {
  if (denominator === 1n) return numerator;
  const [above, below] = [2n * numerator + denominator, 2n * denominator];
  return above / below - (above % below < 0n ? 1n : 0n);
}

/** The greatest n for which 2^n is not above the size of a value, which is not zero. */
export function exponentOf({ numerator, denominator }: Rational): number {
  const size = magnitude(numerator);
  const guess = size.toString(2).length - denominator.toString(2).length;
  const rest = scaled({ numerator: size, denominator }, -guess);
  return rest.numerator < rest.denominator ? guess - 1 : guess;
}

/** How a written constant is rounded. Its sign applies afterwards, so -2.5 gives -3. */
export function nearestBySize({ numerator, denominator }: Rational): bigint {
  const size = nearest({ numerator: magnitude(numerator), denominator });
  return numerator < 0n ? -size : size;
}

/** What holds a written constant in an integer or fixed type. */
export function stepsOf(value: Rational, type: NumberType): bigint {
  return BigInt.asIntN(wrapsAt(type), nearestBySize(scaled(value, fractionOf(type))));
}

/** The value that some steps stand for. */
export function valueOfSteps(steps: bigint, type: NumberType): Rational {
  return scaled(whole(BigInt.asIntN(wrapsAt(type), steps)), -fractionOf(type));
}

export interface Range {
  readonly lowest: bigint;
  readonly highest: bigint;
}

/** What a signed number of so many bits can hold. */
export function signedRange(bits: number): Range {
  const half = 1n << BigInt(bits - 1);
  return { lowest: -half, highest: half - 1n };
}

/** What `--checks` lets a FIXED hold. */
export function declaredRange(type: FixedType, unsigned: boolean): Range {
  const range = signedRange(type.total);
  return unsigned ? { ...range, lowest: 0n } : range;
}
