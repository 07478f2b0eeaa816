import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a 16-bit count down to -1', () => {
  assertGives(
    'use-dbra',
    `
    goto top
    top:
      store [p.1], b.1
      a.1 = a.1 - 1
      if.16 a.1 <> -1 goto top else out
    out:
      return 0`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      bra top
    top:
      move.l b.1,(p.1)
      dbra a.1,top else out
    out:
      return #0`,
  );
});

test('a counter whose upper half is needed stays', () => {
  assertLeaves(
    'use-dbra',
    `
    goto top
    top:
      a.1 = a.1 - 1
      if.16 a.1 <> -1 goto top else out
    out:
      return a.1`,
  );
});

test.run();
