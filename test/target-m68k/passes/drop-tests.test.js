import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a mask has set the flags already', () => {
  assertGives(
    'drop-tests',
    `
    x.1 = a.1 & b.1
      if x.1 > 0 goto yes else no
    yes:
      return 1
    no:
      return 2`,
    `
    procedure f
    entry:
      and.l %d1,%d0
      bgt yes else no
    yes:
      moveq #1,%d0
      rts
    no:
      moveq #2,%d0
      rts`,
  );
});

test('a sum that may overflow cannot be trusted for "greater"', () => {
  assertLeaves(
    'drop-tests',
    `
    x.1 = a.1 + b.1
      if x.1 > 0 goto yes else no
    yes:
      return 1
    no:
      return 2`,
  );
});

test.run();
