// Chapters 4 and 5 of the manual: data and switches.
import { test } from 'uvu';
import { testPrograms } from '../../support/engines.js';

testPrograms(test, [
  [
    'a scale fixes the step between values',
    `BEGIN FIXED(13,5) x; FIXED(8,-4) coarse; FIXED(4,10) fine;
       x := 3.1; coarse := 1000; fine := 0.005; show (x); show (coarse); show (fine) END`,
    '3.09375 1008.0 0.0048828125',
  ],
  [
    'simple references of each type',
    `BEGIN INTEGER i, j, k; FIXED(13,5) x, y; FLOATING z;
       i := 2; j := -3; k := i * j; x := 1.25; y := x * k; z := y / 4;
       show (k); show (y); show (z) END`,
    '-6 -7.5 -1.875',
  ],
  [
    'arrays share a declaration but not their bounds',
    `BEGIN FIXED(13,5) ARRAY b[0:19]; FLOATING ARRAY c[1:3,1:3];
       INTEGER ARRAY p, q, r[1:3], s[1:4], t, u[1:2, 1:3];
       b[19] := 2.5; c[3, 2] := b[19]; s[c[3, 2]] := 9; show (s[3]);
       show (LOCATION(s[1]) - LOCATION(p[1])); show (LOCATION(u[2, 3]) - LOCATION(t[1, 1])) END`,
    '9 9 11',
  ],
  [
    'the sign of a preset applies after rounding, so a floating zero may be negative',
    `BEGIN FLOATING x, y, z := -0.0, -0, 0.0; LONG FLOATING d := -0.0; FIXED(8,2) f := -0.0;
       TABLE t [1, 1] [w FLOATING 0 PRESET -0.0];
       show (1 / x); show (y); show (z); show (d); show (f); show (w[0]) END`,
    '-inf -0 0 -0 0.0 -0',
  ],
  [
    'the location of an anonymous reference is its index, whatever that is',
    'BEGIN INTEGER j := -5; show (LOCATION([j])); show (LOCATION([2000000000])) END',
    '-5 2000000000',
  ],
  [
    'fields may overlap',
    `BEGIN TABLE t [1, 1] [low UNSIGNED(8) 0, 0; middle UNSIGNED(8) 0 BIT 4; all INTEGER 0];
       middle[0] := 255; show (low[0]); show (all[0]) END`,
    '240 4080',
  ],
  [
    'an element may lie outside the width',
    `BEGIN TABLE t [2, 3] [here INTEGER 0; next INTEGER 2; back INTEGER -1];
       next[0] := 5; back[1] := 6; show (here[1]); show (t[1]) END`,
    '5 6',
  ],
  [
    'a field holds the range that its scale gives',
    `BEGIN TABLE t [1, 1] [signed (4,2) 0, 0; positive UNSIGNED(4,2) 0, 0; whole (4) 0, 0];
       t[0] := 8; show (signed[0]); t[0] := 7; show (signed[0]);
       t[0] := 15; show (positive[0]); show (whole[0]) END`,
    '-2.0 1.75 3.75 -1',
  ],
  [
    'the table april',
    `BEGIN
       TABLE april [3, 30] [
         tickets INTEGER 0; weight FIXED(16,-4) 1;
         rain UNSIGNED(4,2) 2, 0; sunshine UNSIGNED(4) 2, 4;
         humidity UNSIGNED(6,6) 2, 8; temperature (10,2) 2, 14];
       rain[5] := 1.25; sunshine[5] := 9; humidity[5] := 0.5; temperature[5] := -0.25;
       weight[5] := 100; tickets[2] := 31;
       show (april[6]); show (april[16]); show (weight[5]); show (temperature[5]);
       COMMENT 5 + 9 * 16 + 32 * 256 + 1023 * 16384;
       show (april[17]); show (LOCATION(april[89]) - LOCATION(tickets[0])) END`,
    '31 6 96.0 -0.25 16769173 89',
  ],
  [
    'one declaration is allocated serially, by rows',
    `BEGIN INTEGER a, b, c; INTEGER ARRAY v[1:2], m[1:2, 1:2]; INTEGER k;
       [LOCATION(a) + 2] := 5; show (c); show (LOCATION(b) - LOCATION(a));
       FOR k := 0 STEP 1 UNTIL 5 DO [LOCATION(v[1]) + k] := k;
       show (v[2]); show (m[1, 1]); show (m[1, 2]); show (m[2, 1]) END`,
    '5 1 1 2 3 4',
  ],
  [
    'nested procedure bodies may preset, once',
    `BEGIN
       PROCEDURE f; BEGIN PROCEDURE g; BEGIN INTEGER i := 10; i := i + 1; show (i) END; g END;
       f; f END`,
    '11 12',
  ],
  [
    'presets run on in order of allocation',
    `BEGIN INTEGER a, b, c := 1, 2, 3; INTEGER ARRAY k[1:2, 1:2] := (11, 12), (21, 22);
       FIXED(8,1) x, y, z := -0.75, , OCTAL(1.4); INTEGER ARRAY short[0:2] := +9;
       show (c); show (k[2, 1]); show (x); show (y); show (z); show (short[0]);
       show (short[2]) END`,
    '3 21 -1.0 0.0 1.5 9 0',
  ],
  [
    'the table gears, preset both ways',
    `BEGIN
       TABLE gears [1, 3] [
         teeth1 UNSIGNED(6) 0, 0; teeth2 UNSIGNED(6) 0, 6;
         ratio UNSIGNED(11,5) 0, 12; arc UNSIGNED(5,5) 0, 12
         PRESET (57, 19, 3.0, ), (50, 25, 2.0, ), (45, 30, 1.5, )];
       TABLE words [1, 3] [word INTEGER 0] := OCTAL(1402371), OCTAL(1003162), OCTAL(603655);
       INTEGER k;
       FOR k := 0, 1, 2 DO show (gears[k] - words[k]);
       show (teeth2[1]); show (ratio[2]); show (arc[2]) END`,
    '0 0 0 25 1.5 0.5',
  ],
  [
    'a bare preset sign keeps a value between calls',
    `BEGIN
       INTEGER PROCEDURE total (VALUE INTEGER n); BEGIN INTEGER sum := ; sum := sum + n;
       ANSWER sum END;
       PROCEDURE disturb; BEGIN INTEGER ARRAY a[0:9]; INTEGER k; FOR k := 0, 9 DO a[k] := -1 END;
       total (3); disturb; show (total (4)) END`,
    '7',
  ],
  [
    'an overlay starts at its base, which may be conceptual',
    `BEGIN INTEGER ARRAY a[2:4] := 20, 30, 40; FLOATING one := 1;
       TABLE t [2, 1] [f INTEGER 1] := 5, 6;
       OVERLAY a WITH INTEGER ARRAY from zero[0:4]; OVERLAY a[3] WITH INTEGER p, q;
       OVERLAY (one) WITH INTEGER pattern; OVERLAY t[1] WITH INTEGER second;
       show (from zero[2]); show (q); show (pattern); show (second) END`,
    '20 40 1065353216 6',
  ],
  [
    'a switch counts its labels from 1',
    `BEGIN SWITCH s := a, b, c; INTEGER k := 3;
       GOTO s[k]; a: show (1); GOTO done; b: show (2); GOTO s[1]; c: show (3); GOTO s[k - 1];
     done: END`,
    '3 2 1',
  ],
]);

test.run();
