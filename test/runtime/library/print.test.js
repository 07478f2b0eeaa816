import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertPrints } from '../../support/engines.js';
import { double, doubleBits, single, singleBits } from '../assembly/expected.js';
import { floatingEdges, integerEdges } from '../assembly/operands.js';
import { exactDecimal, linesForEach, several, source, split } from './values.js';

/** JavaScript rounds a tie upward, where C rounds it to even. */
function significantDigits(value, precision) {
  const { whole, power } = split(value);
  const exact = exactDecimal(whole, power).replace(/^[0.]+|[0.]+$|\./g, '');
  const isTie = exact.length === precision + 1 && /[02468]5$/.test(exact);
  const [digits, exponent] = value.toExponential(isTie ? precision : precision - 1).split('e');
  return [digits.replace('.', '').slice(0, precision), Number(exponent)];
}

/** C's %g. */
function general(value, precision) {
  if (value < 0 || Object.is(value, -0)) return `-${general(-value, precision)}`;
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  const [digits, exponent] = significantDigits(value, precision);
  const pointed = (all, at) => `${all.slice(0, at)}.${all.slice(at)}`.replace(/\.?0*$/, '');
  if (exponent >= precision || exponent < -4) {
    const size = `${Math.abs(exponent)}`.padStart(2, '0');
    return `${pointed(digits, 1)}e${exponent < 0 ? '-' : '+'}${size}`;
  }
  return pointed('0'.repeat(Math.max(0, -exponent)) + digits, Math.max(0, exponent) + 1);
}

function assertPrinted(type, patterns, expected) {
  assert.equal(linesForEach(type, patterns, 'print (x[i])'), patterns.map(expected));
}

const awkward = [
  ...[0.1, 100, 0.0001, 0.00001, 0.000099999999, 100000, 999999, 999999.5, 1000000, 1234565],
  ...[1234575, 0.5, 1e15, 999999999999999.5, 1234567890123445, 123456789012345, 1e10, 1e-10],
];

test('INTEGER and LONG INTEGER print in full', () => {
  for (const [type, bits] of Object.entries({ INTEGER: 32, 'LONG INTEGER': 64 })) {
    assertPrinted(type, [...integerEdges(bits), ...several(8, () => source.integer(bits))], String);
  }
});

test('FIXED prints its exact value, whatever its scale', () => {
  const scales = [-1024, -3, 0, 1, 16, 64, 1024, ...several(1, () => source.below(2049) - 1024)];
  for (const [n, fraction] of scales.entries()) {
    const [word, bits] = n % 2 ? ['FIXED', 32] : ['LONG FIXED', 64];
    const patterns = [0n, 1n, -(1n << BigInt(bits - 1)), source.integer(bits)];
    assertPrinted(`${word}(${bits},${fraction})`, patterns, (x) => exactDecimal(x, -fraction));
  }
});

test('FLOATING prints as %g', () => {
  const patterns = [...floatingEdges(32), ...awkward.map(singleBits)];
  patterns.push(...several(10, () => source.floating(32)));
  assertPrinted('FLOATING', patterns, (bits) => general(single(bits), 6));
});

test('LONG FLOATING prints as %.15g', () => {
  const extremes = [5e-324, 2.2250738585072014e-308, Number.MAX_VALUE, -0, -Infinity, Number.NaN];
  const patterns = [...extremes, ...awkward].map(doubleBits);
  patterns.push(...several(4, () => source.floating(64)));
  assertPrinted('LONG FLOATING', patterns, (bits) => general(double(bits), 15));
});

test('print finds the type for itself when it is passed as a procedure', () => {
  assertPrints(
    `BEGIN
       BYTE b;
       PROCEDURE each (PROCEDURE put (VALUE));
       BEGIN
         put (b); newline; put (7); newline; put (5000000000); newline;
         put (FIXED(8,4)(-1.25)); newline; put (LONG FIXED(64,40)(3.5)); newline;
         put (FLOATING(1 / 3)); newline; put (LONG FLOATING(1 / 3))
       END;
       b := -3;
       each (print)
     END`,
    '-3\n7\n5000000000\n-1.25\n3.5\n0.333333\n0.333333333333333',
  );
});

test.run();
