import { test } from 'uvu';
import { assertGives, assertLeaves } from '../../support/machine.js';

test('a one-bit mask becomes a bit test', () => {
  assertGives(
    'test-bits',
    `
    x.1 = a.1 & 64
      if x.1 = 0 goto yes else no
    yes:
      return 1
    no:
      return 2`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      if.b a.1 bit #6 goto no else yes
    yes:
      return #1
    no:
      return #2`,
  );
});

test('the top bit of a word is its sign', () => {
  assertGives(
    'test-bits',
    `
    x.1 = a.1 & 32768
      if x.1 <> 0 goto yes else no
    yes:
      return 1
    no:
      return 2`,
    `
    procedure f
    entry:
      receive -> a.1,b.1,p.1
      if.w a.1 < #0 goto yes else no
    yes:
      return #1
    no:
      return #2`,
  );
});

test('a mask whose value is needed stays', () => {
  assertLeaves(
    'test-bits',
    `
    x.1 = a.1 & 64
      if x.1 = 0 goto yes else no
    yes:
      return 1
    no:
      return x.1`,
  );
});

test.run();
