import { test } from 'uvu';
import { after } from './lowered.js';

const { holds, lacks } = after('check-subscripts');

const checks = { checks: true };
const reading = (element) =>
  `BEGIN INTEGER ARRAY a[1:10], m[0:1, 0:2]; INTEGER i; i := ${element} END`;

test('one unsigned test covers both bounds', () => {
  holds(reading('a[i]'), 'a[{ t := i; IF (t + -1) u>= 10 THEN FAIL subscript; t }]', checks);
});

test('both subscripts are evaluated before either is tested', () => {
  holds(reading('m[i, i + 1]'), 'm[{ t := i; t := i + 1; IF t u>= 2 THEN FAIL', checks);
});

test('a parameter is tested against the bounds of its actual', () => {
  holds(
    'BEGIN PROCEDURE p(INTEGER ARRAY a; VALUE INTEGER i); a[i] := 0 END',
    'IF (t - INTEGER AT[a.bounds]) u>= INTEGER AT[a.bounds + 4] THEN FAIL subscript;',
    checks,
  );
});

test('there is no test without --checks, or for a constant that is in range', () => {
  lacks(reading('a[i]'), 'FAIL');
  lacks(reading('a[10]'), 'FAIL', checks);
  holds(reading('a[11]'), 'FAIL', checks);
});

test.run();
