import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a mask of one half needs no long constant', () => {
  assertGives(
    'shorten-masks',
    `
    x.1 = a.1 & 65535
      y.1 = x.1 | 256
      return y.1`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      move.w a.1,#0 -> x.1
      or.w #256,x.1 -> y.1
      return y.1`,
  );
});

test('a mask that changes both halves stays', () => {
  assertLeaves(
    'shorten-masks',
    `
    x.1 = a.1 & 4095
      return x.1`,
  );
});

test.run();
