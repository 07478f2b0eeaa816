import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a remainder is the second result of the divide routine', () => {
  assertGives(
    'call-routines',
    `
    x.1 = a.1 * b.1
      y.1 = x.1 % b.1
      return y.1`,
    `
    procedure f(a.1, b.1, p.1) -> 1
    entry:
      x.1 = routine multiply(a.1, b.1)
      t.1, y.1 = routine divide(x.1, b.1)
      return y.1`,
  );
});

test('a 16-bit product needs no routine', () => {
  assertLeaves(
    'call-routines',
    `
    x.1 = a.1 muls b.1
      return x.1`,
  );
});

test.run();
