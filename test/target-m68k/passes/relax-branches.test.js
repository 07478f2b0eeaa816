import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a near branch is short, and a call in a small program is a BSR', () => {
  assertGives(
    'relax-branches',
    `
    procedure f(a.1)
    entry:
      if a.1 = 0 goto yes else no
    yes:
      call @f(1)
      goto no
    no:
      return`,
    `
    procedure f
    entry:
      tst.l %d0
      bne.s no
    yes:
      moveq #1,%d0
      bsr.w f
    no:
      rts`,
  );
});

test('a call of what the linker will supply stays long', () => {
  assertLeaves(
    'relax-branches',
    `
    call @elsewhere()
      return 0`,
  );
});

test.run();
