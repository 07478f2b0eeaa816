// Chapter 7 of the manual: statements.
import { test } from 'uvu';
import { testPrograms } from '../../support/engines.js';

testPrograms(test, [
  [
    'assignment rounds, and leaves the rest of a word alone',
    `BEGIN INTEGER i, j; INTEGER x := 1;
       [LOCATION(i) + 1] := 3.8; show (j);
       BITS[2, 6] x := 3; show (x);
       BITS[1, 23] [LOCATION(i) + 1] := 1; show (j) END`,
    '4 193 8388612',
  ],
  [
    'GOTO makes a loop, and leaves blocks',
    `BEGIN INTEGER n;
     again: BEGIN INTEGER k; k := n * n; n := n + 1; show (k); IF n < 3 THEN GOTO again END END`,
    '0 1 4',
  ],
  [
    'a typed procedure may be called for its effect',
    `BEGIN INTEGER n; INTEGER PROCEDURE next; BEGIN n := n + 1; ANSWER n END; next; next;
       show (next) END`,
    '3',
  ],
  [
    'ANSWER converts, and leaves at once',
    `BEGIN INTEGER PROCEDURE f (VALUE FLOATING x);
       BEGIN INTEGER k; FOR k := 1, 2, 3 DO IF k = 2 THEN ANSWER x * k; show (0) END;
       show (f (1.3)) END`,
    '3',
  ],
  [
    'a CODE statement reads and writes variables',
    `BEGIN INTEGER n := 3; DEFINE shift(by) "CODE BEGIN ""lsl.l %2,%0"" : ""=d"" (n)
       : ""0"" (n), ""I"" (by) END"; shift(6); show (n) END`,
    '192',
  ],
  [
    'a jump may enter a compound statement',
    `BEGIN GOTO inside; IF 1 = 2 THEN BEGIN show (0); inside: show (1) END ELSE show (0);
       show (2) END`,
    '1 2',
  ],
  [
    'a dummy statement may stand anywhere',
    `BEGIN INTEGER i; ; FOR i := 1, 2 DO ; IF i = 2 THEN ELSE show (0); show (i);
       GOTO last; show (0); last: END`,
    '2',
  ],
  [
    'a conditional statement takes one branch, or none',
    `BEGIN INTEGER n;
       FOR n := 1, 2, 3 DO IF n = 1 THEN first: show (10) ELSE IF n = 2 THEN show (20) END`,
    '10 20',
  ],
  [
    'a for-list is taken element by element',
    `BEGIN INTEGER i, x, y := 0, 0, 3;
       FOR i := 1 STEP 1 UNTIL 4, 6 STEP 2 UNTIL 10, 15 STEP 5 UNTIL 30 DO show (i); newline;
       FOR i := 1, 2, 4, 7, 15 DO show (i); newline;
       FOR i := i + 1 WHILE x < y DO BEGIN show (i); x := x + 1 END END`,
    '1 2 3 4 6 8 10 15 20 25 30\n1 2 4 7 15\n16 17 18',
  ],
  [
    'STEP evaluates its expressions once, but reads the variable again',
    `BEGIN INTEGER i, by, limit := 0, 2, 9;
       FOR i := 1 STEP by UNTIL limit DO BEGIN show (i); by := 100; limit := 0;
       i := i + 1 END; show (i);
       FOR i := 2 STEP -1 UNTIL 1, 5 STEP 1 UNTIL 4 DO show (i); show (i) END`,
    '1 4 7 10 2 1 5',
  ],
  [
    'WHILE assigns on every pass, and ends only its own element',
    `BEGIN INTEGER i, n := 0, 1; FOR i := n * n WHILE i < 10, -1 DO BEGIN show (i);
       n := n + 1 END END`,
    '1 4 9 -1',
  ],
]);

test.run();
