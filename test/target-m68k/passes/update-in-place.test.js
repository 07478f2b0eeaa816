import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a load, an addition and a store become one', () => {
  assertGives(
    'update-in-place',
    `
    x.1 = load [p.1]
      y.1 = x.1 + a.1
      store [p.1], y.1
      return 0`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      add.l a.1,(p.1) -> (p.1)
      return #0`,
  );
});

test('another store might change the value in between', () => {
  assertLeaves(
    'update-in-place',
    `
    x.1 = load [p.1]
      store [b.1], 0
      y.1 = x.1 + a.1
      store [p.1], y.1
      return 0`,
  );
});

test.run();
