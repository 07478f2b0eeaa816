import { test } from 'uvu';
import { assertGives } from '../../support/machine.js';

test('copies vanish, and a pointer gets an address register', () => {
  assertGives(
    'allocate-registers',
    `
    x.1 = load [p.1]
      y.1 = x.1 & a.1
      z.1 = y.1 - b.1
      return z.1`,
    `
    procedure f
    entry:
      and.l (%a0),%d0
      sub.l %d1,%d0
      rts`,
  );
});

test('a value that outlives a call gets a register that calls keep', () => {
  assertGives(
    'allocate-registers',
    `
    x.1 = call @g()
      y.1 = x.1 + a.1
      return y.1`,
    `
    procedure f
    entry:
      move.l %d0,%d2
      jsr g
      add.l %d2,%d0
      rts`,
  );
});

test.run();
