// Ways to hand exact floating values to a program, and to take them apart in a test.
import { printedLines } from '../../support/engines.js';
import { seeded } from '../../support/random.js';
import { doubleBits } from '../assembly/expected.js';
import { operandSource } from '../assembly/operands.js';

/** LIBRARY_CASES=2000 in the environment makes a long run. */
export const several = (quick, make) =>
  Array.from({ length: Number(process.env.LIBRARY_CASES ?? quick) }, (_, i) => make(i));

export const source = operandSource(seeded(1966));

/** The lines that `statement` prints as `x[i]`, of this type, takes each of these bit patterns. */
export function linesForEach(type, patterns, statement) {
  const integer = type.startsWith('LONG') ? 'LONG INTEGER' : 'INTEGER';
  return printedLines(`LIBRARY (stdio, math);
    BEGIN
      ${integer} ARRAY given[1:${patterns.length}] := ${patterns};
      OVERLAY given[1] WITH ${type} ARRAY x[1:${patterns.length}];
      INTEGER i;
      FOR i := 1 STEP 1 UNTIL ${patterns.length} DO BEGIN ${statement}; newline END
    END`);
}

/** A finite number that is not negative, as `whole` × 2^`power`. */
export function split(value) {
  const bits = doubleBits(value);
  const exponent = bits >> 52n || 1n;
  return { whole: bits - ((exponent - 1n) << 52n), power: Number(exponent) - 1075 };
}

/** All the digits of `whole` × 2^`power`, with at least one on each side of the point. */
export function exactDecimal(whole, power) {
  if (whole < 0n) return `-${exactDecimal(-whole, power)}`;
  if (power >= 0) return `${whole << BigInt(power)}.0`;
  const digits = `${whole * 5n ** BigInt(-power)}`.padStart(1 - power, '0');
  return `${digits.slice(0, power)}.${digits.slice(power).replace(/0+$/, '') || '0'}`;
}
