import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a byte is loaded straight into the register that is stored', () => {
  assertGives(
    'join-moves',
    `
    x.1 = load.8 [p.1]
      store.8 [a.1], x.1
      return 0`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      move.b (p.1),x.1
      move.b x.1,(a.1)
      return #0`,
  );
});

test('a result that is read again keeps its register', () => {
  assertLeaves(
    'join-moves',
    `
    x.1 = load [p.1]
      y.1 = x.1
      z.1 = x.1 + y.1
      return z.1`,
  );
});

test.run();
