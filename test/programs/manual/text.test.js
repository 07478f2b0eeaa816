// Chapters 9 to 11 of the manual: communicators, constants, comments and macros.
import { test } from 'uvu';
import { testPrograms } from '../../support/engines.js';

testPrograms(test, [
  [
    'COMMON holds data, overlays, places and procedures',
    `COMMON (INTEGER a, b := 1, 2; OVERLAY b WITH INTEGER c; LABEL back; SWITCH s;
       PROCEDURE p (LABEL); );
     one BEGIN p (s[1]); back: show (c) END;
     two BEGIN SWITCH s := here; PROCEDURE p (LABEL l); GOTO l; show (0); here: b := a + 6;
       GOTO back END`,
    '7',
  ],
  [
    'LIBRARY reads a header',
    `LIBRARY ("math.h66", "units.h66"); BEGIN show (sqrt (gross)) END`,
    '12',
    { files: { 'units.h66': 'DEFINE gross "144";' } },
  ],
  [
    'EXTERNAL reaches outside, under any name',
    `EXTERNAL (INTEGER PROCEDURE putchar (VALUE INTEGER), key / "getchar");
       BEGIN putchar (key + 1) END`,
    'b',
    { input: 'a' },
  ],
  [
    'ABSOLUTE data lies at a byte address',
    `ABSOLUTE (INTEGER status / 5242884; INTEGER ARRAY ports / 5242880 [1:2]);
     BEGIN status := 9; show (ports[2]); show ([5242884 / 4]) END`,
    '9 9',
  ],
  [
    'a name may be long, and hold digits',
    `BEGIN INTEGER a very long name 1, a very long name 2 := 1, 2; show (averylongname1) END`,
    '1',
  ],
  [
    'every form of number',
    `BEGIN show (012); show (1.25); show (2⏨3); show (⏨-2); show (1.5⏨+1);
       show (OCTAL(17)); show (OCTAL(1.4)) END`,
    '12 1.25 2000 0.01 15 15 1.5',
  ],
  [
    'LITERAL is an integer, in declarations too',
    `BEGIN INTEGER ARRAY seen[LITERAL(a):LITERAL(z)] := LITERAL(0);
       show (seen[LITERAL (a)]); show (LITERAL( )) END`,
    '48 32',
  ],
  [
    'a string is its location, and its characters are literals',
    `BEGIN INTEGER s; s := IF 1 = 1 THEN “a “b” c” ELSE "d";
       show (string char (s, 1) - LITERAL(a)); print string (s) END`,
    '0 a “b” c',
  ],
  [
    'a comment sentence is ignored',
    `BEGIN COMMENT BEGIN "; INTEGER n := 1; COMMENT n := 2; show (n) END`,
    '1',
  ],
  [
    'a bracket after a semicolon is ignored',
    `BEGIN INTEGER n := 1; (n := (2); so it says) show (n) END`,
    '1',
  ],
  [
    'a name after END is ignored',
    `BEGIN DEFINE never "; show (0)"; BEGIN show (1) END never; show (2) END of it all`,
    '1 2',
  ],
  [
    'a macro stands for its text, outside strings',
    `BEGIN INTEGER n := 1; DEFINE shift6 " n := n * 64 "; DEFINE sum "1 + 2";
       shift6; show (n); show (sum * 3); print string ("sum") END`,
    '64 7 sum',
  ],
  [
    'a macro takes any balanced text as an actual',
    `BEGIN INTEGER ARRAY m[1:2, 1:2] := 1; DEFINE shift(v, n) " v := v SLL n ";
       shift(m[1, 1], 6); show (m[1, 1]) END`,
    '64',
  ],
  [
    'a macro is expanded when it is used',
    `BEGIN DEFINE outer(n) "inner(n) + 1"; DEFINE inner(k) "k * 2";
       DEFINE setup "DEFINE ten ""10"";";
       setup; show (outer(ten)) END`,
    '21',
  ],
  [
    'macros are stacked, and ignore blocks',
    `BEGIN DEFINE n "1"; BEGIN INTEGER k; DEFINE n "2"; END; show (n); DELETE n; show (n) END`,
    '2 1',
  ],
]);

test.run();
