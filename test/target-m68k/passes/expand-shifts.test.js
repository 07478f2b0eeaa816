import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('sixteen places is a swap, and one place an addition', () => {
  assertGives(
    'expand-shifts',
    `
    x.1 = a.1 >> 16
      y.1 = x.1 << 1
      return y.1`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      swap a.1 -> t.1
      ext.l t.1 -> x.1
      add.l x.1,x.1 -> y.1
      return y.1`,
  );
});

test('a count above eight goes in a register', () => {
  assertGives(
    'expand-shifts',
    `
    x.1 = a.1 >>> 12
      return x.1`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      move.l #12,t.1
      lsr.l t.1,a.1 -> x.1
      return x.1`,
  );
});

test('a shift by a variable stays', () => {
  assertLeaves(
    'expand-shifts',
    `
    x.1 = a.1 << b.1
      return x.1`,
  );
});

test('a rotation goes the shortest way', () => {
  assertGives(
    'expand-shifts',
    `
    x.1 = a.1 rol 30
      y.1 = x.1 rol 13
      z.1 = y.1 << 31
      return z.1`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      ror.l #2,a.1 -> x.1
      swap x.1 -> t.2
      ror.l #3,t.2 -> y.1
      ror.l #1,y.1 -> t.4
      and.l #-2147483648,t.4 -> z.1
      return z.1`,
  );
});

test.run();
