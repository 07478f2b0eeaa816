// How a program that goes wrong is stopped. Only the oracle looks for undefined behaviour.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertPrints, onEveryEngine, onOracle, prelude } from '../../support/engines.js';

/** Each body starts on line 2, after the program has printed a 1 that must not be lost. */
function stops(kind, rows, options) {
  for (const [declarations, body, message] of rows) {
    const program = `${prelude} BEGIN INTEGER i; FLOATING x; ${arrays}; ${declarations};
      print (1); ${body} END`;
    const check = ({ stdout, stderr, status }) => {
      assert.equal([stdout, status], ['1', 3]);
      assert.match(stderr, message);
    };
    test(`${kind}: ${body}`, () => {
      if (kind === 'undefined') check(onOracle(program, options));
      else onEveryEngine(program, options, check);
    });
  }
}

const arrays = 'INTEGER ARRAY a[1:2], b[1:2, 1:2]';
const fields = 'TABLE t [1, 2] [u UNSIGNED(4,2) 0, 0]';

stops('an error', [
  ['', 'i := 1 / i', /:2: run-time error: division by zero/],
  ['LONG INTEGER n', 'n := 1 / n', /:2: run-time error: division by zero/],
  ['FIXED(16,8) f', 'f := 1.5 / f', /:2: run-time error: division by zero/],
  ['DEFINE ratio "1 / i"', 'i := ratio', /:2: run-time error: division by zero/],
  ['SWITCH s := l', 'l: GOTO s[0]', /:2: run-time error: switch index/],
  ['SWITCH s := l; PROCEDURE p (LABEL m);', 'l: p (s[2])', /:2: run-time error: switch index/],
  ['RECURSIVE p; p', 'p', /run-time error: stack overflow/],
  [
    'RECURSIVE p; BEGIN INTEGER ARRAY big[1:4000000]; p END',
    'p; p',
    /run-time error: stack overflow/,
  ],
  ['', 'i := [0]', /run-time error: .*outside memory/],
]);

stops('an error', [['', 'i := [LOCATION(i) + 1]', /run-time error: .*odd address/]], {
  profile: 'xgc',
});

stops(
  'a check',
  [
    ['', 'a[3] := 0', /:2: run-time error: subscript/],
    ['', 'i := b[1, 3]', /:2: run-time error: subscript/],
    ['PROCEDURE p (INTEGER ARRAY c); c[0] := 0', 'p (a)', /:1: run-time error: subscript/],
    [fields, 'u[2] := 0', /:2: run-time error: subscript/],
    [fields, 'u[0] := -0.25', /:2: run-time error: .*FIXED/],
    ['FIXED(8,4) f', 'f := 8', /:2: run-time error: .*FIXED/],
    ['FIXED(16,8) f', 'f := 256', /:2: run-time error: .*FIXED/],
    ['PROCEDURE p (VALUE FIXED(4,0) f);', 'p (8)', /:2: run-time error: .*FIXED/],
    ['', 'i := FIXED(4,0)(8 + i)', /:2: run-time error: .*FIXED/],
    ['BYTE n', 'FOR n := 100 STEP 20 UNTIL 125 + i DO', /:2: run-time error: .*FOR/],
  ],
  { checks: true },
);

stops('undefined', [
  ['', 'BEGIN INTEGER k; i := k END', /:2:\d+: .*undefined.*has not been set/],
  [
    '',
    'FOR i := 1, 2 DO BEGIN INTEGER k; IF i = 1 THEN k := 0; x := k END',
    /:2:\d+: .*undefined.*/,
  ],
  [
    '',
    'BEGIN INTEGER k; BITS[4, 0] k := 1; i := BITS[5, 0] k END',
    /:2:\d+: .*undefined.*not been/,
  ],
  ['', 'a[7] := 0', /:2:\d+: .*undefined.*this subscript leaves the storage/],
  [fields, 'x := u[-1]', /:2:\d+: .*undefined.*this subscript leaves the storage/],
  ['INTEGER PROCEDURE f; IF i = 1 THEN ANSWER 1', 'f; i := f', /:2:\d+: .*undefined.*no ANSWER/],
  ['', 'x := 0 / x; i := x', /:2:\d+: .*undefined.*NaN/],
  ['', 'x := 3e9; i := x', /:2:\d+: .*undefined.*too large/],
  ['', 'FOR i := 2147483647 STEP 1 UNTIL 2147483647 DO', /:2:\d+: .*undefined.*the increment/],
  ['', 'GOTO l; FOR i := 1 DO l:', /:2:\d+: .*undefined.*a GOTO jumps into this FOR/],
  ['PROCEDURE q (PROCEDURE f); f; PROCEDURE p; q (p)', 'p', /:1:\d+: .*undefined.*not RECURSIVE/],
  ['PROCEDURE p (INTEGER ARRAY c); c[1] := 0', 'p (b)', /:1:\d+: .*undefined.*takes 2 subscript/],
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
