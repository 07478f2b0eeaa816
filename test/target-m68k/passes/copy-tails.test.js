import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

const loop = (tail) => `
    goto top
    top:
      if a.1 < 0 goto yes else no
    yes:
      a.1 = a.1 + 1
      goto next
    no:
      a.1 = a.1 - 2
      goto next
    next:
      ${tail}
      if a.1 <> b.1 goto top else out
    out:
      return a.1`;

test('an arm gets its own copy of the end of the loop', () => {
  assertGives(
    'copy-tails',
    loop(''),
    `
    procedure f
    entry:
      bra top
    top:
      tst.l %d0
      blt yes else no
    yes:
      addq.l #1,%d0
      cmp.l %d1,%d0
      bne top else out
    no:
      subq.l #2,%d0
      bra next
    next:
      cmp.l %d1,%d0
      bne top else out
    out:
      rts`,
  );
});

test('a long tail is not copied', () => {
  assertLeaves('copy-tails', loop('store [@x], a.1\n store [@y], a.1\n store [@z], a.1'));
});

test.run();
