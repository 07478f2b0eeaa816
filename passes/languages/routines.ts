/**
 * The arithmetic that a 68000 cannot do in one instruction, which `runtime/assembly/` supplies.
 *
 * A routine is pure: its results depend only on its operands, so it may be moved, shared or
 * dropped. Operand words arrive in d0, d1, d2, ... and results leave in d0 and d1, the high word
 * of a 64-bit value first. Its link name is `routineSymbol(name)`.
 *
 * "Rounded" means to nearest, ties upward, and then wrapped to the width of the result. Floating
 * results are IEEE 754, and each NaN that a routine gives is the positive quiet one. No routine
 * is given a zero integer or fixed-point divisor: the compiler tests for that first. "Any" number
 * of places is any that three scales can add up to, from -3072 to 3072.
 */

export type DataRegister = 'd0' | 'd1' | 'd2' | 'd3' | 'd4' | 'd5' | 'd6' | 'd7';

export interface RoutineSignature {
  /** The width in bits of each operand. */
  readonly operands: readonly (32 | 64)[];
  readonly result: 32 | 64;
  /** Every register that it may change, those of its result included. */
  readonly destroys: readonly (DataRegister | 'a0' | 'a1')[];
}

const registers = ['d0', 'd1', 'd2', 'd3', 'd4', 'd5', 'd6', 'd7'] as const;

/** A routine that may change a0, a1 and the first `dataRegisters` data registers. */
function routine(operands: (32 | 64)[], result: 32 | 64, dataRegisters: number): RoutineSignature {
  return { operands, result, destroys: [...registers.slice(0, dataRegisters), 'a0', 'a1'] };
}

export const routines = {
  /** The low 32 bits of a × b. */
  multiply: routine([32, 32], 32, 3),
  /** a ÷ b toward zero as the high word, and the remainder as the low word. */
  divide: routine([32, 32], 64, 3),
  /** All 64 bits of a × b. */
  wide_multiply: routine([32, 32], 64, 4),
  /** a × b ÷ 2^16, rounded. */
  fixed_multiply_16: routine([32, 32], 32, 4),
  /** a × b ÷ 2^n, rounded, for n from 1 to 63. */
  fixed_multiply: routine([32, 32, 32], 32, 5),
  /** a × 2^n ÷ b, rounded, for n from 0 to 32. */
  fixed_divide: routine([32, 32, 32], 32, 4),

  long_add: routine([64, 64], 64, 4),
  long_subtract: routine([64, 64], 64, 4),
  long_multiply: routine([64, 64], 64, 4),
  /** Toward zero. */
  long_divide: routine([64, 64], 64, 4),
  /** -1, 0 or 1 as a is below, equal to or above b. */
  long_compare: routine([64, 64], 32, 4),
  /** In all three shifts, a count outside 0 to 63 shifts everything out. */
  long_shift_left: routine([64, 32], 64, 4),
  long_shift_right: routine([64, 32], 64, 4),
  long_shift_arithmetic: routine([64, 32], 64, 4),
  /** a × b ÷ 2^n, rounded, for any n. */
  long_fixed_multiply: routine([64, 64, 32], 64, 5),
  /** a × 2^n ÷ b, rounded, for any n. */
  long_fixed_divide: routine([64, 64, 32], 64, 5),

  float_add: routine([32, 32], 32, 5),
  float_subtract: routine([32, 32], 32, 5),
  float_multiply: routine([32, 32], 32, 5),
  float_divide: routine([32, 32], 32, 5),
  /** As `long_compare`, or 2 if either is a NaN. */
  float_compare: routine([32, 32], 32, 3),
  /** The nearest floating value to a ÷ 2^f, for any f. */
  float_from_fixed: routine([32, 32], 32, 5),
  float_from_long_fixed: routine([64, 32], 32, 5),
  /** x × 2^f, rounded, for any f. The result is unspecified for a NaN or if it does not fit. */
  float_to_fixed: routine([32, 32], 32, 5),
  float_to_long_fixed: routine([32, 32], 64, 5),
  float_to_double: routine([32], 64, 5),

  double_add: routine([64, 64], 64, 4),
  double_subtract: routine([64, 64], 64, 4),
  double_multiply: routine([64, 64], 64, 4),
  double_divide: routine([64, 64], 64, 4),
  double_compare: routine([64, 64], 32, 4),
  double_from_long_fixed: routine([64, 32], 64, 4),
  double_to_long_fixed: routine([64, 32], 64, 4),
  double_to_float: routine([64], 32, 4),
} satisfies Record<string, RoutineSignature>;

export type RoutineName = keyof typeof routines;

export const routineSymbol = (name: RoutineName): string => `__coral_${name}`;

/** The procedure that `_start` calls. When it returns, the program exits with status 0. */
export const mainSymbol = '__coral_main';

/**
 * `linux(number, a, b, c)`, under the C convention, makes a system call and gives its result.
 * It is the library's only way to the outside world, so each interpreter has to supply no more.
 */
export const linuxSymbol = '__coral_linux';

/** Jumped to with a zero-ended message in a0: writes it to standard error and exits with 3. */
export const failSymbol = '__coral_fail';
