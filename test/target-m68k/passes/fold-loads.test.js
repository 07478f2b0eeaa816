import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a value used once is taken from memory', () => {
  assertGives(
    'fold-loads',
    `
    x.1 = load [p.1]
      y.1 = x.1 + a.1
      return y.1`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      add.l (p.1),a.1 -> y.1
      return y.1`,
  );
});

test('a load does not move past a store', () => {
  assertLeaves(
    'fold-loads',
    `
    x.1 = load [p.1]
      store [b.1], 0
      y.1 = x.1 + a.1
      return y.1`,
  );
});

test.run();
