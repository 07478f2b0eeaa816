import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  FIXED(12,4) x, y; INTEGER i; TABLE t [1, 2] [u UNSIGNED(6,2) 0, 0];
  FIXED(8,1) PROCEDURE f (VALUE FIXED(9,2) a); ANSWER a`;
const becomes = rewrites('check-fixed-ranges', declarations);

test('marks assignments, answers and VALUE parameters', () => {
  becomes('x := x * y', 'x := CHECKED FIXED(12,4)(x * y);', { checks: true });
  becomes('i := f(1)', 'ANSWER CHECKED FIXED(8,1)(a);', { checks: true });
  becomes('i := f(1)', 'i := f(CHECKED FIXED(9,2)(1));', { checks: true });
});

test('marks a change of type, which acts as an assignment', () => {
  becomes('i := FIXED(8,1)(x)', 'i := FIXED(8,1)(CHECKED FIXED(8,1)(x));', { checks: true });
});

test('an UNSIGNED field has no negative values', () => {
  becomes('u[0] := x', 'u[0] := CHECKED UNSIGNED FIXED(7,2)(x);', { checks: true });
});

test('marks what a FOR assigns, but not its step or limit', () => {
  becomes(
    'FOR x := 1 STEP y UNTIL y, 2 DO i := 0',
    'FOR x := CHECKED FIXED(12,4)(1) STEP y UNTIL y, CHECKED FIXED(12,4)(2) DO',
    { checks: true },
  );
});

test('does nothing without --checks', () => {
  becomes('x := x * y', 'x := x * y;');
});

test.run();
