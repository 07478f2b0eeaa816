import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a shifted value is copied to be used as an address', () => {
  assertGives(
    'separate-classes',
    `
    p.1 = p.1 << 2
      p.1 = p.1 & 4092
      x.1 = load [p.1]
      return x.1`,
    `
    procedure f
    entry:
      move.l %a0,p.1
      lsl.l #2,p.1
      and.l #4092,p.1
      move.l p.1,t.2
      move.l (t.2),x.1
      move.l x.1,%d0
      rts`,
  );
});

test('a value that is only added to can point as it is', () => {
  assertLeaves(
    'separate-classes',
    `
    p.1 = p.1 + a.1
      x.1 = load [p.1]
      return x.1`,
  );
});

test.run();
