// Chapter 6 of the manual: expressions.
import { test } from 'uvu';
import { testPrograms } from '../../support/engines.js';

testPrograms(test, [
  [
    'terms bind tighter than sums, and both go from the left',
    `BEGIN INTEGER x, y, a, b := 1, 2, 3, 4;
       show (x + y * (a + b) - 4); show (-y - a - b); show (b * a / y / y); show (-7 / y) END`,
    '11 -9 3 -3',
  ],
  [
    'an untyped primary takes its type from its place',
    `BEGIN INTEGER i; FIXED(8,4) f; FLOATING x;
       i := 3.1416; f := 3.1416; x := 3.1416; show (i); show (f); show (x);
       i := (7 / 2); x := (7 / 2); show (i); show (x) END`,
    '3 3.125 3.1416 3 3.5',
  ],
  [
    'an anonymous reference is an INTEGER, whatever lies there',
    `BEGIN FIXED(16,4) f := 2.5; show ([LOCATION(f)]); [LOCATION(f)] := 1; show (f) END`,
    '40 0.0625',
  ],
  [
    'BITS gives a positive integer',
    `BEGIN INTEGER n := -2; FIXED(16,4) f := 2.5;
       show (BITS[4, 0] n); show (BITS[1, 31] n); show (BITS[8, 2] f);
       show (BITS[8, 23] FLOATING(n)) END`,
    '14 1 10 128',
  ],
  [
    'LOCATION and square brackets undo each other',
    `BEGIN INTEGER i, j := 8, 77; show ([LOCATION(i)]); show (LOCATION([j]));
       show (LOCATION([23])) END`,
    '8 77 23',
  ],
  [
    'a Numbertype changes a type',
    `BEGIN FLOATING x := 2.75; show (INTEGER(x)); show (FIXED(8,1)(x)); show (FLOATING(7) / 2) END`,
    '3 3.0 3.5',
  ],
  [
    'an integer constant is an INTEGER',
    `BEGIN show (7 / 2); show (12 MASK 10); show (2147483647 + 1) END`,
    '3 8 -2147483648',
  ],
  [
    'MASK binds tightest, and DIFFER loosest',
    `BEGIN INTEGER a, b, c := 12, 10, 3;
       show (a DIFFER b); show (a UNION b); show (a MASK b); show (a DIFFER b UNION a MASK c);
       show (a MASK b UNION c); show (a MASK INTEGER(b UNION c)); show (2 * a MASK b) END`,
    '6 14 8 6 11 8 16',
  ],
  [
    'outermost terms are converted before they are added',
    `BEGIN INTEGER i, j := 16777217, 16777216; FLOATING x; FIXED(8,2) half := 0.5;
       x := i - j; show (x); x := INTEGER(i - j); show (x);
       i := half + half; show (i); i := (half + half); show (i) END`,
    '0 1 2 1',
  ],
  [
    'functions are called from left to right, but after their parameters',
    `BEGIN INTEGER PROCEDURE f (VALUE INTEGER n); BEGIN show (n); ANSWER n + 1 END;
       show (f (1) + f (f (2)) * (f (4) - f (5))) END`,
    '1 2 3 4 5 -2',
  ],
  [
    'conditional expressions nest in either arm',
    `BEGIN INTEGER n;
       FOR n := -5, 0, 5, 50 DO
         show (IF n > 0 THEN IF n > 9 THEN 2 ELSE 1 ELSE IF n = 0 THEN 0 ELSE -1) END`,
    '-1 0 1 2',
  ],
  [
    'the six comparators',
    `BEGIN INTEGER n; DEFINE test(condition) "print (IF condition THEN 1 ELSE 0)";
       FOR n := 1, 2, 3 DO
       BEGIN test(n < 2); test(n <= 2); test(n = 2); test(n >= 2); test(n > 2); test(n <> 2);
       newline END
     END`,
    '110001\n011100\n000111',
  ],
  [
    'a condition goes only as far as it must',
    `BEGIN INTEGER PROCEDURE f (VALUE INTEGER n); BEGIN show (n); ANSWER n END;
       IF f (1) = 0 AND f (2) = 2 OR f (3) = 3 OR f (4) = 4 THEN show (9) END`,
    '1 3 9',
  ],
]);

test.run();
