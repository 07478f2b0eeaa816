import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertPrints } from '../../support/engines.js';
import { double, doubleBits, single, singleBits } from '../assembly/expected.js';
import { precise, preciseFunctions } from './precise.js';
import { linesForEach, several, source } from './values.js';

const widths = [
  { type: 'FLOATING', prefix: '', bits: 32, value: single, bitsOf: singleBits, reach: 88 },
  {
    type: 'LONG FLOATING',
    prefix: 'long',
    bits: 64,
    value: double,
    bitsOf: doubleBits,
    reach: 709,
  },
];

/** Where each method changes course, and the number that lies nearest a multiple of pi / 2. */
const awkward = [
  ...[1e-45, 5e-324, 1e-9, 0.4142, Math.SQRT1_2, 0.78, 1 - 2 ** -53, 1 + 2 ** -23, 2.4143],
  ...[Math.PI / 2, Math.PI, -100, 3.4e38, 6381956970095103 * 2 ** 797, Number.MAX_VALUE],
];

function argumentsFor(name, { bits, value, bitsOf, reach }) {
  const anywhere = () => value(source.floating(bits));
  const within = (size) => (source.below(2 ** 30) / 2 ** 29 - 1) * size;
  const random = several(2, () => [anywhere(), within(4), within(reach)]).flat();
  return [...awkward, ...random, -1.04 * reach, reach]
    .map((x) => value(bitsOf(name === 'sqrt' || name === 'ln' ? Math.abs(x) : x)))
    .filter((x) => x !== 0 && Number.isFinite(x))
    .filter((x) => name !== 'exp' || (x <= reach && x > -2 * reach));
}

for (const width of widths) {
  const { type, prefix, bits, value, bitsOf } = width;
  for (const [name, reference] of Object.entries(preciseFunctions)) {
    test(`${prefix} ${name} is within one unit in the last place`.trim(), () => {
      const given = argumentsFor(name, width);
      const statement = `print (${prefix} ${name} (x[i]) UNION 0)`;
      for (const [i, line] of linesForEach(type, given.map(bitsOf), statement).entries()) {
        const answer = BigInt.asIntN(bits, BigInt(line));
        const [inner, outer] = [answer - 1n, answer + 1n].map(value);
        const neighbours = [value(answer) === 0 ? -outer : inner, outer].map(precise);
        const [a, b] = neighbours.map((each) => each - reference(precise(given[i])));
        assert.ok(a * b < 0n, `${name} of ${given[i]} is not ${value(answer)}`);
      }
    });
  }

  test(`the ${type} functions treat zeros, infinities and NaN as C does`, () => {
    const specials = [0, -0, Infinity, -Infinity, Number.NaN, -1, 1].map(bitsOf);
    const names = [...Object.keys(preciseFunctions), 'abs'];
    const statement = names.map((name) => `print (${prefix} ${name} (x[i])); print char (32)`);
    const rows = linesForEach(type, specials, statement.join('; ')).map((row) => row.split(' '));
    const firstOf = (count, name) =>
      rows
        .slice(0, count)
        .map((row) => row[names.indexOf(name)])
        .join(' ');
    assert.is(firstOf(7, 'sqrt'), '0 -0 inf nan nan nan 1');
    assert.is(firstOf(7, 'ln'), '-inf -inf inf nan nan nan 0');
    assert.is(firstOf(7, 'abs'), '0 0 inf inf nan 1 1');
    assert.is(firstOf(5, 'sin'), '0 -0 nan nan nan');
    assert.is(firstOf(5, 'cos'), '1 1 nan nan nan');
    assert.is(firstOf(5, 'tan'), '0 -0 nan nan nan');
    assert.is(firstOf(5, 'exp'), '1 1 inf 0 nan');
    assert.match(firstOf(5, 'arctan'), /^0 -0 (1\.5708|1\.5707963267949) -\1 nan$/);
  });
}

test('exp overflows to infinity and underflows to zero', () => {
  assertPrints(
    `LIBRARY (math);
     BEGIN show (exp (89)); show (exp (-105)); show (long exp (710)); show (long exp (-746)) END`,
    'inf 0 inf 0',
  );
});

test.run();
