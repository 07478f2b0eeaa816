import { test } from 'uvu';
import { assertGives } from '../../support/machine.js';

test('the operand that dies is the one copied', () => {
  assertGives(
    'make-two-address',
    `
    x.1 = a.1 + b.1
      y.1 = a.1 - x.1
      return y.1`,
    `
    procedure f
    entry:
      move.l %d0,a.1
      move.l %d1,b.1
      move.l b.1,x.1
      add.l a.1,x.1
      move.l a.1,y.1
      sub.l x.1,y.1
      move.l y.1,%d0
      rts`,
  );
});

test('a result that is also the right operand needs a third register', () => {
  assertGives(
    'make-two-address',
    `
    a.1 = b.1 - a.1
      return a.1`,
    `
    procedure f
    entry:
      move.l %d0,a.1
      move.l %d1,b.1
      move.l b.1,t.1
      sub.l a.1,t.1
      move.l t.1,a.1
      move.l a.1,%d0
      rts`,
  );
});

test.run();
