import { test } from 'uvu';
import { assertGives } from '../../support/machine.js';

test('the condition is turned round to run on', () => {
  assertGives(
    'fall-through',
    `
    if a.1 = 0 goto yes else no
    yes:
      return 1
    no:
      return 2`,
    `
    procedure f
    entry:
      tst.l %d0
      beq.s 9f
      jmp no
      9:
    yes:
      moveq #1,%d0
      rts
    no:
      moveq #2,%d0
      rts`,
  );
});

test.run();
