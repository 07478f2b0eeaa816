import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a loop runs on into its test, and a failure goes last', () => {
  assertGives(
    'order-blocks',
    `
    if b.1 = 0 goto bad else top
    bad:
      fail division
    top:
      if a.1 < b.1 goto body else out
    body:
      a.1 = a.1 + 1
      goto top
    out:
      return a.1`,
    `
    procedure f
    entry:
      tst.l %d1
      beq bad else top
    body:
      addq.l #1,%d0
      bra top
    top:
      cmp.l %d1,%d0
      blt body else out
    out:
      rts
    bad:
      fail division`,
  );
});

test('straight code stays in order', () => {
  assertLeaves(
    'order-blocks',
    `
    if a.1 = 0 goto yes else no
    yes:
      return 1
    no:
      return 2`,
  );
});

test.run();
