import { test } from 'uvu';
import { assertGives } from '../../support/machine.js';

test('what a loop reads stays live all round it', () => {
  assertGives(
    'find-liveness',
    `
    goto top
    top:
      a.1 = a.1 + 1
      if a.1 < b.1 goto top else out
    out:
      return a.1`,
    `
    procedure f
    entry:
      move.l %d0,a.1
      move.l %d1,b.1
      bra top
      | live: a.1 b.1
    top:
      add.l #1,a.1
      if.l a.1 < b.1 goto top else out
      | live: a.1 b.1
    out:
      move.l a.1,%d0
      rts`,
  );
});

test.run();
