import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

const threeWays = (second) => `
    if a.1 = b.1 goto same else differ
    differ:
      if ${second} goto less else more
    same:
      return 0
    less:
      return -1
    more:
      return 1`;

test('one comparison serves two branches', () => {
  assertGives(
    'share-comparisons',
    threeWays('a.1 < b.1'),
    `
    procedure f
    entry:
      cmp.l %d1,%d0
      beq same else differ
    same:
      moveq #0,%d0
      rts
    differ:
      blt less else more
    less:
      moveq #-1,%d0
      rts
    more:
      moveq #1,%d0
      rts`,
  );
});

test('a comparison of other operands stays', () => {
  assertLeaves('share-comparisons', threeWays('a.1 < 5'));
});

test('so does one that can be reached another way', () => {
  assertLeaves('share-comparisons', threeWays('a.1 < b.1').replace('return 0', 'goto differ'));
});

test.run();
