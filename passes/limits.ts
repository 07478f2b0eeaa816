/** The sizes past which a program is refused. Each is far above what real programs need. */
export const limits = {
  /** Bytes in one source file. */
  sourceBytes: 16 * 2 ** 20,
  /** Brackets, blocks and statements inside one another. ELSE IF chains and sums do not count. */
  nesting: 1000,
  /** Macros used inside macros, or files included inside files. */
  expansionDepth: 200,
  /** Symbols that macros and included files may add to one compilation. */
  expandedSymbols: 1_000_000,
  /** Bytes in one declaration, and in all static data together. */
  dataBytes: 256 * 2 ** 20,
  /** Digits in a number, and the size of its exponent. */
  digits: 5000,
  /** Fractionbits, on either side of zero. */
  fractionBits: 1024,
} as const;
