import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('two accesses share one addition', () => {
  assertGives(
    'step-pointers',
    `
    store [p.1], a.1
      q.1 = p.1 + 4
      store [q.1], b.1
      p.1 = p.1 + 8
      return p.1`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      move.l a.1,(p.1)+
      move.l b.1,(p.1)+
      return p.1`,
  );
});

test('a subtraction before the access', () => {
  assertGives(
    'step-pointers',
    `
    p.1 = p.1 - 4
      x.1 = load [p.1]
      return x.1`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      move.l -(p.1),x.1
      return x.1`,
  );
});

test('a step that is not the size of the access stays', () => {
  assertLeaves(
    'step-pointers',
    `
    store [p.1], a.1
      p.1 = p.1 + 12
      return p.1`,
  );
});

test.run();
