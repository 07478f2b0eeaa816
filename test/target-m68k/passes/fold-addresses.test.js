import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('offsets and indexes become addressing modes', () => {
  assertGives(
    'fold-addresses',
    `
    q.1 = p.1 + 8
      x.1 = load [q.1]
      r.1 = p.1 + a.1
      store [r.1], x.1
      return x.1`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      move.l 8(p.1),x.1
      move.l x.1,(p.1,a.1.l)
      return x.1`,
  );
});

test('an index into a small array is a word', () => {
  assertGives(
    'fold-addresses',
    `
    static g[400]
    procedure f(a.1) -> 1
    entry:
      q.1 = @g + a.1
      x.1 = load [q.1]
      return x.1`,
    `
    static g[400]

    procedure f
    entry:
      receive -> a.1
      move.l #g,t.1
      move.l (t.1,a.1.w),x.1
      return x.1`,
  );
});

test('a sum is not used once its base has changed', () => {
  assertLeaves(
    'fold-addresses',
    `
    q.1 = p.1 + 8
      p.1 = load [a.1]
      x.1 = load [q.1]
      return x.1`,
  );
});

test('an offset must fit 16 bits', () => {
  assertLeaves(
    'fold-addresses',
    `
    q.1 = p.1 + 40000
      x.1 = load [q.1]
      return x.1`,
  );
});

test.run();
