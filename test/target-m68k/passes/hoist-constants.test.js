import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a long constant is loaded before the loop', () => {
  assertGives(
    'hoist-constants',
    `
    goto top
    top:
      a.1 = a.1 + 1000
      if a.1 < b.1 goto top else out
    out:
      return a.1`,
    `
    procedure f
    entry:
      move.l %d0,a.1
      move.l %d1,b.1
      move.l #1000,constant.1
      bra top
    top:
      add.l constant.1,a.1
      if.l a.1 < b.1 goto top else out
    out:
      move.l a.1,%d0
      rts`,
  );
});

test('a constant that ADDQ can hold stays', () => {
  assertLeaves(
    'hoist-constants',
    `
    goto top
    top:
      a.1 = a.1 + 8
      if a.1 < b.1 goto top else out
    out:
      return a.1`,
  );
});

test.run();
