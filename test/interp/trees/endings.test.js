import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertPrints, onOracle, prelude } from '../../support/engines.js';

/** Each body starts on line 2, after the program has printed a 1 that must not be lost. */
function stops(kind, rows, options) {
  for (const [declarations, body, message] of rows) {
    test(`${kind}: ${body}`, () => {
      const { output, stopped } = onOracle(
        `${prelude} BEGIN INTEGER i; FLOATING x; INTEGER ARRAY a[1:2], b[1:2, 1:2]; ${declarations};
         print (1); ${body} END`,
        options,
      );
      assert.is(output, '1');
      assert.match(stopped, message);
    });
  }
}

const fields = 'TABLE t [1, 2] [u UNSIGNED(4,2) 0, 0]';

stops('an error', [
  ['', 'i := 1 / i', /^2: error: division by zero/],
  ['LONG INTEGER n', 'n := 1 / n', /^2: error: division by zero/],
  ['FIXED(16,8) f', 'f := 1.5 / f', /^2: error: division by zero/],
  ['DEFINE ratio "1 / i"', 'i := ratio', /^2: error: division by zero/],
  ['SWITCH s := l', 'l: GOTO s[0]', /^2: error: switch index/],
  ['SWITCH s := l; PROCEDURE p (LABEL m);', 'l: p (s[2])', /^2: error: switch index/],
  ['RECURSIVE p; p', 'p', /^error: stack overflow/],
  ['RECURSIVE p; BEGIN INTEGER ARRAY big[1:4000000]; p END', 'p; p', /^error: stack overflow/],
  ['', 'i := [0]', /^error: .*outside memory/],
]);

stops('an error', [['', 'i := [LOCATION(i) + 1]', /^error: .*odd address/]], { profile: 'xgc' });

stops(
  'a check',
  [
    ['', 'a[3] := 0', /^2: error: subscript/],
    ['', 'i := b[1, 3]', /^2: error: subscript/],
    ['PROCEDURE p (INTEGER ARRAY c); c[0] := 0', 'p (a)', /^1: error: subscript/],
    [fields, 'u[2] := 0', /^2: error: subscript/],
    [fields, 'u[0] := -0.25', /^2: error: .*FIXED/],
    ['FIXED(8,4) f', 'f := 8', /^2: error: .*FIXED/],
    ['FIXED(16,8) f', 'f := 256', /^2: error: .*FIXED/],
    ['PROCEDURE p (VALUE FIXED(4,0) f);', 'p (8)', /^2: error: .*FIXED/],
    ['BYTE n', 'FOR n := 100 STEP 20 UNTIL 125 + i DO', /^2: error: .*FOR/],
  ],
  { checks: true },
);

stops('undefined', [
  ['', 'BEGIN INTEGER k; i := k END', /^2: undefined: .*has not been set/],
  ['', 'FOR i := 1, 2 DO BEGIN INTEGER k; IF i = 1 THEN k := 0; x := k END', /^2: undefined/],
  ['', 'BEGIN INTEGER k; BITS[4, 0] k := 1; i := BITS[5, 0] k END', /^2: undefined: .*not been/],
  ['', 'a[7] := 0', /^2: undefined: this subscript leaves the storage/],
  [fields, 'x := u[-1]', /^2: undefined: this subscript leaves the storage/],
  ['INTEGER PROCEDURE f; IF i = 1 THEN ANSWER 1', 'f; i := f', /^2: undefined: .*no ANSWER/],
  ['', 'x := 0 / x; i := x', /^2: undefined: .*NaN/],
  ['', 'x := 3e9; i := x', /^2: undefined: .*too large/],
  ['', 'FOR i := 2147483647 STEP 1 UNTIL 2147483647 DO', /^2: undefined: the increment/],
  ['', 'GOTO l; FOR i := 1 DO l:', /^2: undefined: a GOTO jumps into this FOR/],
  ['PROCEDURE q (PROCEDURE f); f; PROCEDURE p; q (p)', 'p', /^1: undefined: .*not RECURSIVE/],
  ['PROCEDURE p (INTEGER ARRAY c); c[1] := 0', 'p (b)', /^1: undefined: .*takes 2 subscript/],
]);

test('what comes near to being undefined is not reported', () => {
  assertPrints(
    `BEGIN
       INTEGER ARRAY a[1:2], b[1:2] := 1, 2, 3, 4; INTEGER i;
       BEGIN INTEGER k; BITS[4, 0] k := 5; show (BITS[3, 1] k) END;
       show (a[4]);
       FOR i := 1, 2 DO BEGIN GOTO on; show (0); on: show (i) END;
       show (1 / FLOATING(0))
     END`,
    '2 4 1 2 inf',
  );
});

test.run();
