import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  BYTE b; FIXED(12,4) x; FLOATING f; INTEGER i, j, k; INTEGER ARRAY a[0:9]`;
const becomes = rewrites('desugar-for', declarations);

test('a constant step gives a plain test', () => {
  becomes(
    'FOR i := 1 STEP 1 UNTIL j DO k := i',
    `limit := j;
     i := 1;
     loop:
     IF i > limit THEN
     GOTO done;
     k := i;
     i := i step 1;
     GOTO loop;
     done:`,
  );
  becomes('FOR i := 9 STEP -1 UNTIL 0 DO k := i', 'IF i < 0 THEN');
});

test('any other step is evaluated once, and its sign tested', () => {
  becomes(
    'FOR i := j STEP k UNTIL 9 DO k := i',
    `first := j;
     step := k;
     i := first;
     loop:
     IF step > 0 AND i > 9 OR step < 0 AND i < 9 THEN`,
  );
});

test('a step that rounds to zero exhausts nothing', () => {
  becomes('FOR i := 1 STEP 0.25 UNTIL 0 DO k := i', 'IF 0 > 0 AND i > 0 OR 0 < 0 AND i < 0 THEN');
  becomes('FOR f := 1 STEP 1e-50 UNTIL 0 DO k := i', '> 0.0 AND f > 0.0 OR');
});

test('the location of the variable is found once', () => {
  becomes(
    'FOR a[i] := 7 DO i := 0',
    `place := &a[i];
     INTEGER AT[place] := 7;
     i := 0;`,
  );
});

test('a WHILE element assigns on every pass', () => {
  becomes(
    'FOR i := j WHILE i < 3 DO k := i',
    `loop:
     i := j;
     IF i < 3 THEN
     BEGIN
     k := i;
     GOTO loop;
     END;`,
  );
});

test('with for-while=once it assigns before the loop', () => {
  becomes(
    'FOR i := j WHILE i < 3 DO i := 3',
    `i := j;
     loop:
     IF i < 3 THEN`,
    { set: { 'for-while': 'once' } },
  );
});

test('the elements of a list share one copy of the body', () => {
  becomes(
    'FOR i := 4, 7 DO k := i',
    `i := 4;
     turn := 0;
     GOTO body;
     resume:
     i := 7;
     turn := 1;
     GOTO body;
     resume:
     GOTO done;
     body:
     k := i;
     IF turn <= 0 THEN
     GOTO resume;
     ELSE
     GOTO resume;
     done:`,
  );
});

test('--checks tests an increment before it is made', () => {
  becomes(
    'FOR b := 1 STEP 2 UNTIL j DO k := i',
    `IF b > (127 - 2) THEN
     FAIL step;
     b := b + 2;`,
    { checks: true },
  );
  becomes('FOR x := 1 STEP 1 UNTIL 9 DO k := i', 'x := within(x + 1.0, -2048:2047);', {
    checks: true,
  });
});

test.run();
