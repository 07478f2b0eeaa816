import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('work that ends in a 16-bit store is done in words', () => {
  assertGives(
    'narrow-operations',
    `
    x.1 = load [p.1]
      y.1 = x.1 + a.1
      z.1 = extend-16 y.1
      store.16 [p.1], z.1
      return 0`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      move.w 2(p.1),x.1
      add.w a.1,x.1 -> y.1
      move.l y.1,z.1
      move.w z.1,(p.1)
      return #0`,
  );
});

test('a right shift needs the bits that it brings down', () => {
  assertLeaves(
    'narrow-operations',
    `
    x.1 = a.1 + b.1
      y.1 = x.1 >> 16
      return y.1`,
  );
});

test('a volatile load keeps its size', () => {
  assertLeaves(
    'narrow-operations',
    `
    x.1 = load [p.1] volatile
      store.16 [a.1], x.1
      return 0`,
  );
});

test.run();
