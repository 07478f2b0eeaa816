// Chapters 2 and 3 of the manual: programs and scopes.
import { test } from 'uvu';
import { testPrograms } from '../../support/engines.js';

testPrograms(test, [
  [
    'layout means nothing',
    `BEGIN INTEGER air speed; airs peed : = 1 2
       0; show (a i r s p e e d) END`,
    '120',
  ],
  [
    'data, places and procedures all have names',
    `BEGIN INTEGER n := 4; SWITCH s := place; PROCEDURE p; show (n);
       GOTO s[1]; n := 0; place: p END`,
    '4',
  ],
  [
    'a program in the typical form',
    `harbour watch
     COMMON (INTEGER ships; PROCEDURE arrive);
     signals
     BEGIN PROCEDURE arrive; ships := ships + 1 END
     tower
     BEGIN arrive; arrive; show (ships) END
     FINISH`,
    '2',
  ],
  [
    'the segment named main starts, and any END ends',
    `first BEGIN show (1) END; Main BEGIN show (2) END; last BEGIN show (3) END`,
    '2',
  ],
  [
    'a scope reaches into inner blocks',
    `BEGIN INTEGER a; a := 1;
       BEGIN INTEGER b; b := a + 1; BEGIN INTEGER c; c := a + b; a := c * b END END;
       show (a) END`,
    '6',
  ],
  [
    'a hidden variable keeps its value',
    `BEGIN INTEGER n; n := 7; BEGIN FLOATING n; n := 0.5; show (n) END; show (n) END`,
    '0.5 7',
  ],
  [
    'an outermost block may hide COMMON data',
    `COMMON (INTEGER n := 1; PROCEDURE look);
     BEGIN PROCEDURE look; show (n) END;
     BEGIN INTEGER n := 2; show (n); look END`,
    '2 1',
  ],
  [
    'a label belongs to its smallest block',
    `BEGIN
       BEGIN INTEGER k; GOTO l; show (0); l: show (1) END;
       GOTO l; show (0);
     l: show (2) END`,
    '1 2',
  ],
  [
    'COMMON lets two procedures call each other',
    `COMMON (INTEGER PROCEDURE odd (VALUE INTEGER));
     BEGIN
       INTEGER RECURSIVE even (VALUE INTEGER n); ANSWER IF n = 0 THEN 1 ELSE odd (n - 1);
       INTEGER RECURSIVE odd (VALUE INTEGER n); ANSWER IF n = 0 THEN 0 ELSE even (n - 1);
       show (even (10)); show (even (7)) END`,
    '1 0',
  ],
  [
    'a name means the outer thing until it is declared again',
    `BEGIN INTEGER n := 1;
       BEGIN PROCEDURE early; show (n); INTEGER n; n := 2; early; show (n) END END`,
    '1 2',
  ],
]);

test.run();
