/**
 * The forms of arithmetic that exist only on the way from Resolved to Explicit.
 *
 * Once terms are typed, nothing is converted unless a form says so. As in Explicit, a value is 32
 * or 64 bits, taken as a signed number, and a Read gives all of them: of a Field, its bits extended
 * to the width of its type. A form's own type says what the bits mean. A value of a FIXED(t ≤ 16)
 * is always sign-extended from 16 bits. "Rounded" is as in book/reference/arithmetic.md, so it
 * includes the wrap. Operands are evaluated left to right.
 */
import { data, one } from '../framework/language.ts';
import type { FixedType, NumberType, Rational } from './numbers.ts';
import type { Failure } from './operators.ts';
import type { Comparator, LogicOperator } from './resolved.ts';

/** Never BYTE. */
const type = data<NumberType>();
const operand = one('expression');
const sides = { left: operand, right: operand };
const places = data<number>();

/** Arithmetic in a stated type. A zero divisor that is not floating is the division error. */
export const typedForms = {
  expression: {
    /** The value, rounded to the type as if positive, and then given its sign. */
    Constant: { type, value: data<Rational>() },
    /** The operand, of type `from`, rounded to `to`. */
    Convert: { from: type, to: type, operand },
    /** Operands and result have the one type. If that is FIXED, the operator is + or -. */
    Operation: { operator: data<'+' | '-' | '*' | '/'>(), type, ...sides },
    /** Wraps, or for a floating type flips the sign bit. */
    Negation: { type, operand },
    /** The exact product or quotient of integer or FIXED operands, rounded once to `type`. */
    Product: {
      operator: data<'*' | '/'>(),
      type: data<FixedType>(),
      leftType: type,
      rightType: type,
      ...sides,
    },
    /** The operand's low bits, sign-extended. The result is a word unless `bits` is 64. */
    Wrap: { bits: data<8 | 16 | 32 | 64>(), operand },
    /**
     * Word logic on operands that are `width` bits wide. A shift's count may have either width:
     * outside 0 to `width` - 1, it shifts everything out.
     */
    Bitwise: { operator: data<LogicOperator>(), width: data<32 | 64>(), ...sides },
    /** Some bits of an operand of width `from`, extended by their sign or by zeros to `to`. */
    Extract: {
      bits: data<number>(),
      position: data<number>(),
      signed: data<boolean>(),
      from: data<32 | 64>(),
      to: data<32 | 64>(),
      operand,
    },
    /** Gives its operand, of either width. Outside the range, it fails at this node's place. */
    InRange: { lowest: data<bigint>(), highest: data<bigint>(), failure: data<Failure>(), operand },
  },
  condition: {
    /** Both sides have the one type. With a NaN, only <> holds. */
    Comparison: { operator: data<Comparator>(), type, ...sides },
  },
};

/**
 * Arithmetic on integers of unlimited size, which never overflows. Its operands may be words,
 * 64-bit values or more of these forms, and the same goes for the operand of a Wrap. Anywhere
 * else, one of these forms stands only if its value is sure to fit a word, and it is that word.
 */
export const exactForms = {
  expression: {
    Whole: { value: data<bigint>() },
    Exact: { operator: data<'+' | '-' | '*'>(), ...sides },
    /** operand × 2^places, where `places` is positive. */
    ShiftUp: { places, operand },
    /** The integer nearest to operand ÷ 2^places, ties upward, where `places` is positive. */
    RoundDown: { places, operand },
    /** The integer nearest to left × 2^places ÷ right, ties upward. `right` is never zero. */
    Quotient: { places, ...sides },
  },
  condition: {
    ExactTest: { test: data<Comparator>(), ...sides },
  },
};
