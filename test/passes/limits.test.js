import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { limits } from '../../passes/limits.ts';
import { diagnose } from '../support/compile.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join(' ');

function assertRefused(program, words, options) {
  const [first, ...others] = diagnose(program, options);
  assert.match(first, /^[\w.]+:\d+:\d+: error: /);
  assert.match(first, words);
  assert.equal(others, []);
}

test('nesting', () => {
  assertRefused('BEGIN '.repeat(limits.nesting + 2), 'nesting passes the limit of 1000');
  assertRefused(`BEGIN ${'['.repeat(100_000)}`, 'nesting passes the limit of 1000');
});

test('a chain of ELSE IF is not nesting', () => {
  const chain = times(limits.nesting + 10, (i) => `IF i = ${i} THEN ELSE`);
  assert.equal(diagnose(`BEGIN INTEGER i; ${chain} END`, { verify: false }), []);
});

test('macros that double at each step', () => {
  const program = `DEFINE d(x) "x + x"; BEGIN ${'d('.repeat(40)} 1 ${')'.repeat(40)} END`;
  assertRefused(program, 'macro expansion passes the limit');
});

test('data, in one declaration or in all together', () => {
  assertRefused('BEGIN INTEGER ARRAY a[0:2000000000, 0:2000000000] END', 'limit of 256 MiB');
  assertRefused(`BEGIN ${times(2, (i) => `INTEGER ARRAY a${i}[1:40000000];`)} END`, '256 MiB');
});

test('numbers, written or worked out', () => {
  assertRefused(`BEGIN INTEGER i := ${'9'.repeat(limits.digits + 1)} END`, 'limit of 5000 digits');
  assertRefused('BEGIN FLOATING x := 1e999999999 END', 'limit of 5000 digits');
  const squares = times(20, (i) => `CONSTANT c${i + 1} := c${i} * c${i};`);
  assertRefused(`BEGIN CONSTANT c0 := 3; ${squares} END`, 'limit of 5000 digits');
});

test('errors stop at a hundred', () => {
  assert.is(diagnose(`BEGIN ${times(200, (i) => `q${i};`)} END`).length, 100);
});

test.run();
