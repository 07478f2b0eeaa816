import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertPrints, printedLines } from '../../support/engines.js';
import { doubleBits } from '../assembly/expected.js';
import { exactDecimal, several, source, split } from './values.js';

const twice = (reader) => `BEGIN show (${reader}); show (read char); show (${reader}) END`;

test('read char gives bytes from 0 to 255, and then -1 for ever', () => {
  const input = Uint8Array.of(0, 255);
  assertPrints(twice('read char'), '0 255 -1', { input });
  assertPrints(twice('read char'), '-1 -1 -1');
});

test('read integer skips layout, takes a sign, and leaves the next character', () => {
  assertPrints(twice('read integer'), '-2147483648 44 7', { input: ' \t\r\n-2147483648,+007' });
  assertPrints(twice('read integer'), '0 120 12', { input: ' x12' });
  assertPrints(twice('read integer'), '5 -1 0', { input: '5' });
});

test('read real leaves the next character, and gives 0 if there is no number', () => {
  assertPrints(twice('read real'), '-1250 59 0.5', { input: '\n -1.25e+3;.5' });
  assertPrints(twice('read real'), '0 101 5', { input: 'e5' });
  assertPrints(twice('read real'), '300 32 0.04', { input: '3@2 4&-2' });
});

test('read real leaves an exponent sign unread if no digits follow it', () => {
  const rest = 'FOR c := read char WHILE c >= 0 DO print char (c)';
  const program = `BEGIN INTEGER c, n; FOR n := 1, 2 DO show (read real); ${rest} END`;
  assertPrints(program, '1 2.5 e+x 3', { input: '1 2.5e+x 3' });
  assertPrints(program, '12 0 east', { input: '12east' });
  assertPrints(program, '7 0 &-', { input: '7&-' });
  assertPrints(twice('read real'), '4 69 0', { input: '4E' });
  assertPrints('BEGIN show (read real); show (read integer); show (read char) END', '5 0 101', {
    input: '5e-x',
  });
});

test("C's read gives all that was put back, and read and write give -1 on failure", () => {
  const program = `EXTERNAL (INTEGER PROCEDURE read (VALUE INTEGER, BYTE ARRAY, VALUE INTEGER),
      write (VALUE INTEGER, BYTE ARRAY, VALUE INTEGER));
    BEGIN BYTE ARRAY text[0:7];
      show (read real); show (read (0, text, 2)); write (1, text, 2);
      show (read (0, text, 8)); write (1, text, 3);
      show (read (9, text, 1)); show (write (9, text, 1))
    END`;
  assertPrints(program, '6 2 e-3 xyz-1 -1', { input: '6e-xyz' });
});

/** The point halfway to the next value, which rounds to even; and a hair more, which rounds up. */
function aroundTie(value) {
  const { whole, power } = split(value);
  const tie = exactDecimal(2n * whole + 1n, power - 1);
  return [tie, `${tie}0001`];
}

test('read real is correctly rounded', () => {
  const random = () => `${source.integer(64)}.${source.below(1000)}e${source.below(660) - 345}`;
  const texts = [
    ...['0', '-0.0', '0.1', '1e23', '8.41e21', '9007199254740993', '1e99999999999', '1e-400'],
    ...['1.7976931348623158e308', '1.7976931348623159e308', '2.2250738585072011e-308'],
    ...['2.4703282292062327e-324', '2.4703282292062328e-324', `0.${'0'.repeat(400)}3e400`],
    ...[1, 0.3, 2 ** 70].flatMap(aroundTie),
    ...(process.env.LIBRARY_CASES ? [5e-324, 2.2250738585072e-308].flatMap(aroundTie) : []),
    ...several(6, random),
  ];
  const program = `LIBRARY (stdio);
    BEGIN
      INTEGER i; LONG FLOATING x; OVERLAY x WITH LONG INTEGER pattern;
      FOR i := 1 STEP 1 UNTIL ${texts.length} DO BEGIN x := read real; print (pattern); newline END
    END`;
  const expected = texts.map((text) => `${doubleBits(Number(text))}`);
  assert.equal(printedLines(program, { input: texts.join(' ') }), expected);
});

test.run();
