import { test } from 'uvu';
import { assertGives } from '../../support/machine.js';

test('zero needs only a test, and memory goes first in a comparison', () => {
  assertGives(
    'set-flags',
    `
    if a.1 = 0 goto next else out
    next:
      x.1 = load [p.1]
      if x.1 < b.1 goto out else other
    out:
      return 1
    other:
      return 2`,
    `
    procedure f
    entry:
      tst.l %d0
      beq next else out
    next:
      cmp.l (%a0),%d1
      bgt out else other
    other:
      move.l #2,%d0
      rts
    out:
      move.l #1,%d0
      rts`,
  );
});

test.run();
