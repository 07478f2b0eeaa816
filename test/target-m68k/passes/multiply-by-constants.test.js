import { test } from 'uvu';
import { assertGives } from '../../support/machine.js';

test('ten times is two shifts and an addition', () => {
  assertGives(
    'multiply-by-constants',
    `
    x.1 = a.1 * 10
      return x.1`,
    `
    procedure f(a.1, b.1, p.1) -> 1
    entry:
      t.1 = a.1 << 2
      t.2 = t.1 + a.1
      x.1 = t.2 << 1
      return x.1`,
  );
});

test('a run of ones is a subtraction, and a negative factor a negation', () => {
  assertGives(
    'multiply-by-constants',
    `
    x.1 = a.1 * -7
      return x.1`,
    `
    procedure f(a.1, b.1, p.1) -> 1
    entry:
      t.1 = a.1 << 3
      t.2 = t.1 - a.1
      x.1 = negate t.2
      return x.1`,
  );
});

test('a factor with many scattered ones is left to the routine', () => {
  assertGives(
    'multiply-by-constants',
    `
    x.1 = a.1 * 1431655765
      return x.1`,
    `
    procedure f(a.1, b.1, p.1) -> 1
    entry:
      x.1 = a.1 * 1431655765
      return x.1`,
  );
});

test.run();
