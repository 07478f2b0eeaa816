import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a block that held only a copy is passed by', () => {
  assertGives(
    'skip-empty-blocks',
    `
    if a.1 = 0 goto edge else other
    edge:
      x.1 = a.1
      goto out
    other:
      x.1 = b.1
      goto out
    out:
      return x.1`,
    `
    procedure f
    entry:
      if.l %d0 = #0 goto out else other
    other:
      move.l %d1,%d0
      bra out
    out:
      rts`,
  );
});

test('an endless loop of nothing stays', () => {
  assertLeaves(
    'skip-empty-blocks',
    `
    goto top
    top:
      goto top`,
  );
});

test.run();
