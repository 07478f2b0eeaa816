import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { run } from '../../../driver/api.ts';
import { assertGives } from '../../support/machine.js';

test('a signed byte is loaded and then extended twice', () => {
  assertGives(
    'select-instructions',
    `
    x.1 = load.8 [p.1]
      y.1 = x.1 + a.1
      return y.1`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      move.b (p.1),t.1
      ext.w t.1 -> t.2
      ext.l t.2 -> x.1
      add.l a.1,x.1 -> y.1
      return y.1`,
  );
});

test('a branch keeps its comparison, and a store cuts its constant short', () => {
  assertGives(
    'select-instructions',
    `
    store.8 [@g+3], 300
      if a.1 u< 5 goto yes else no
    yes:
      return 1
    no:
      fail switch`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      move.b #44,g+3
      if.l a.1 u< #5 goto yes else no
    yes:
      return #1
    no:
      fail switch`,
  );
});

test('MULS takes only the low half of a constant, on either side', () => {
  const source = `LIBRARY ("stdio.h66"); BEGIN INTEGER n; FIXED(12,9) x;
    n := read integer; x := 1 * 129 * n; print (x); x := n * 129 * 1; print (x) END`;
  assert.is(run(source, { level: 0, input: '1' }).stdout, '1.01.0');
});

test.run();
