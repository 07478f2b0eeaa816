// Chapter 8 of the manual: procedures.
import { test } from 'uvu';
import { testPrograms } from '../../support/engines.js';

testPrograms(test, [
  [
    'an answer has the type of its procedure',
    `BEGIN FIXED(16,2) PROCEDURE third; ANSWER 1 / 3; FLOATING PROCEDURE fifth; ANSWER 1 / 5;
       show (third); show (fifth) END`,
    '0.25 0.2',
  ],
  [
    'actuals meet formals in order',
    `BEGIN PROCEDURE p (VALUE INTEGER a, b; VALUE FLOATING c); show (a * 100 + b * 10 + c);
       p (1, 2, 3.5) END`,
    '123.5',
  ],
  [
    'a VALUE parameter is a converted copy',
    `BEGIN FLOATING x := 1.6; PROCEDURE p (VALUE INTEGER n); BEGIN n := n * 2;
       show (n) END; p (x); show (x) END`,
    '4 1.6',
  ],
  [
    'a VALUE parameter may be overlaid',
    `BEGIN INTEGER RECURSIVE exponent (VALUE FLOATING x);
       BEGIN OVERLAY x WITH INTEGER n;
       ANSWER IF x < 0 THEN exponent (-x) ELSE BITS[8, 23] n - 127 END;
       show (exponent (-40)) END`,
    '5',
  ],
  [
    'a LOCATION parameter is found once, on entry',
    `BEGIN INTEGER ARRAY u[1:2]; INTEGER i, j := 1, 0;
       PROCEDURE f (VALUE INTEGER n; LOCATION INTEGER m); BEGIN i := 2; j := 0; [n] := 5;
       m := 6 END;
       j := LOCATION(u[2]); f (LOCATION(u[i]), [j]); show (u[1]); show (u[2]) END`,
    '5 6',
  ],
  [
    'an array parameter has the bounds of its actual',
    `BEGIN INTEGER ARRAY low[-1:1] := 1, 2, 3; INTEGER ARRAY high[1:2] := 4, 5;
       INTEGER ARRAY m[0:1, 1:3] := 1, 2, 3, 4, 5, 6;
       PROCEDURE one (INTEGER ARRAY a); show (a[1]); PROCEDURE two (INTEGER ARRAY a);
       show (a[1, 2]);
       one (low); one (high); two (m) END`,
    '3 4 5',
  ],
  [
    'a table parameter names only the fields that it needs',
    `BEGIN TABLE t [2, 2] [a INTEGER 0; b UNSIGNED(4) 1, 4; c (4) 1, 8 PRESET (1, 2, 3), (4, 5, 6)];
       PROCEDURE p (TABLE given [2, 2] [nibble UNSIGNED(4) 1, 4]); nibble[1] := nibble[0] + 10;
       p (t); show (b[1]); show (c[1]) END`,
    '12 6',
  ],
  [
    'a label parameter is chosen on entry',
    `BEGIN INTEGER k := 1; PROCEDURE leave (LABEL l); BEGIN k := 2; GOTO l END;
       BEGIN SWITCH s := one, two; leave (s[k]); two: show (2); one: show (1) END END`,
    '1',
  ],
  [
    'a switch parameter is indexed in the body',
    `BEGIN SWITCH s := one, two; PROCEDURE pick (SWITCH t; VALUE INTEGER k); GOTO t[k];
       pick (s, 2); one: show (1); two: show (2) END`,
    '2',
  ],
  [
    'procedures are passed to procedures that are passed',
    `BEGIN INTEGER ARRAY v[1:2] := 3, 4; SWITCH sw := lab;
       FIXED(24,2) PROCEDURE g (VALUE INTEGER i, j; INTEGER ARRAY a); ANSWER a[i] / a[j];
       PROCEDURE q (LABEL b; FIXED(24,2) PROCEDURE f (VALUE INTEGER, VALUE INTEGER, INTEGER ARRAY));
       BEGIN show (f (1, 2, v)); GOTO b END;
       PROCEDURE c66 (PROCEDURE p (LABEL, FIXED(24,2) PROCEDURE); SWITCH s); p (s[1], g);
       c66 (q, sw); show (0);
     lab: q (done, g); show (0);
     done: END`,
    '0.75 0.75',
  ],
  [
    'a formal pair brings the scale with the value',
    `BEGIN FIXED(24,12) x := 1.5; INTEGER n;
       PROCEDURE out (VALUE u:v); BEGIN show (u); show (BITS[8, 8] v); show (BITS[16, 16] v) END;
       PROCEDURE clear (LOCATION u:v); u := v;
       out (x); clear (n); print char (n) END`,
    '6144 24 12 i',
  ],
  [
    'a body sees the names at its declaration',
    `BEGIN INTEGER i; INTEGER PROCEDURE p; ANSWER i; i := 0; BEGIN INTEGER i; i := 2;
       print (p) END END`,
    '0',
  ],
  [
    'each activation of a RECURSIVE procedure has its own variables',
    `BEGIN
       RECURSIVE down (VALUE INTEGER n; PROCEDURE earlier);
       BEGIN PROCEDURE mine; BEGIN show (n); earlier END;
       IF n = 0 THEN mine ELSE down (n - 1, mine) END;
       down (2, newline) END`,
    '0 1 2',
  ],
]);

test.run();
