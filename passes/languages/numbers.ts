/** The numeric types of Coral 66, and constants held exactly. */

/** BYTE, INTEGER or LONG INTEGER. */
export interface IntegerType {
  readonly kind: 'integer';
  readonly bits: 8 | 32 | 64;
}

/** FIXED(total, fraction), or LONG FIXED: the value × 2^fraction, held as an integer. */
export interface FixedType {
  readonly kind: 'fixed';
  readonly bits: 32 | 64;
  readonly total: number;
  readonly fraction: number;
}

/** FLOATING or LONG FLOATING. */
export interface FloatingType {
  readonly kind: 'floating';
  readonly bits: 32 | 64;
}

/** In every type, `bits` is the room that a value takes in memory. */
export type NumberType = IntegerType | FixedType | FloatingType;

export const byteType: IntegerType = { kind: 'integer', bits: 8 };
export const integerType: IntegerType = { kind: 'integer', bits: 32 };
export const longType: IntegerType = { kind: 'integer', bits: 64 };
export const floatingType: FloatingType = { kind: 'floating', bits: 32 };
export const longFloatingType: FloatingType = { kind: 'floating', bits: 64 };

/** The type as a programmer writes it. Two types are the same if their names are. */
export function typeName(type: NumberType): string {
  if (type.bits === 8) return 'BYTE';
  const scale = type.kind === 'fixed' ? `(${type.total},${type.fraction})` : '';
  return `${type.bits === 64 ? 'LONG ' : ''}${type.kind.toUpperCase()}${scale}`;
}

/** A constant, exactly as it was written. The denominator is positive. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
  /** Set for a preset of zero with a minus sign, which a floating type tells from zero. */
  readonly negativeZero?: boolean;
}
