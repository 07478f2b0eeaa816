import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('small constants have short forms', () => {
  assertGives(
    'peephole',
    `
    store [p.1], 0
      q.1 = p.1 + 100
      store [b.1], q.1
      x.1 = a.1 + 3
      store [@g], x.1
      return 5`,
    `
    procedure f
    entry:
      clr.l (%a1)
      lea 100(%a1),%a1
      move.l %a1,(%a0)
      addq.l #3,%d0
      move.l %d0,g
      moveq #5,%d0
      rts`,
  );
});

test('a device is not cleared with CLR, which would read it', () => {
  assertLeaves(
    'peephole',
    `
    store [p.1], 0 volatile
      return a.1`,
  );
});

test('a small mask is loaded first, and a complement needs no mask', () => {
  assertGives(
    'peephole',
    `
    x.1 = load [@g]
      y.1 = x.1 & 63
      z.1 = y.1 ^ -1
      return z.1`,
    `
    procedure f
    entry:
      moveq #63,%d0
      and.w g+2,%d0
      not.l %d0
      rts`,
  );
});

test.run();
