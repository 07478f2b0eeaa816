/** The operations on 32-bit words that the lower tree languages and the flow graphs share. */

export type BinaryOperator =
  /** These three wrap. */
  | 'add'
  | 'subtract'
  | 'multiply'
  /** The increment of a FOR loop: an `add` that the program promises will not overflow. */
  | 'step'
  /** Toward zero. The divisor is never zero, since it is tested first. */
  | 'divide'
  | 'remainder'
  | 'and'
  | 'or'
  | 'xor'
  /** The count is from 0 to 63, as on the 68000. From 32 up, everything is shifted out. */
  | 'shift-left'
  | 'shift-right'
  | 'shift-arithmetic'
  /** Only by a constant, from 1 to 31. */
  | 'rotate-left'
  /** MULS and MULU: the whole product of the operands' low 16 bits, as signed or unsigned. */
  | 'multiply-signed-16'
  | 'multiply-unsigned-16';

export type UnaryOperator =
  | 'negate'
  | 'not'
  /** Copies the sign of the low 8 or 16 bits into the rest. */
  | 'extend-8'
  | 'extend-16'
  /**
   * Changes nothing, but marks an address that becomes a number of the program's own, by LOCATION.
   * From then on any anonymous reference may reach the declaration that it points into.
   */
  | 'expose';

/** The last four compare words as unsigned. */
export type Test = '=' | '<>' | '<' | '<=' | '>' | '>=' | 'u<' | 'u<=' | 'u>' | 'u>=';

export const negated: Readonly<Record<Test, Test>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  'u<': 'u>=',
  'u<=': 'u>',
  'u>': 'u<=',
  'u>=': 'u<',
};

/** The test that gives the same answer when its operands change sides. */
export const mirrored: Readonly<Record<Test, Test>> = {
  '=': '=',
  '<>': '<>',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
  'u<': 'u>',
  'u<=': 'u>=',
  'u>': 'u<',
  'u>=': 'u<=',
};

/** The run-time errors that compiled code tests for, each with what it says after `file:line`. */
export const failures = {
  division: 'division by zero',
  switch: 'switch index out of range',
  subscript: 'subscript out of range',
  fixed: 'FIXED value out of range',
  step: 'FOR increment overflows its range',
} as const;

export type Failure = keyof typeof failures;
