// Appendix D of the manual: profiles and implementation details.
import { test } from 'uvu';
import { testPrograms } from '../../support/engines.js';

testPrograms(test, [
  [
    'the official profile has every optional feature',
    `COMMON (INTEGER n := 3); ABSOLUTE (INTEGER port / 5242880);
       EXTERNAL (PROCEDURE putchar (VALUE INTEGER));
     BEGIN TABLE t [1, 1] [f (8,4) 0, 0 PRESET 1.5];
       FLOATING RECURSIVE power (VALUE INTEGER k); ANSWER IF k = 0 THEN 1 ELSE f[0] * power (k - 1);
       port := BITS[2, 0] n UNION 64; show (power (n)); putchar (port) END`,
    '3.375 C',
    { profile: 'official' },
  ],
  [
    'COMMON may name what the library supplies, and under xgc what nobody uses',
    `COMMON (PROCEDURE outinteger (VALUE INTEGER, VALUE INTEGER); PROCEDURE spare);
     BEGIN outinteger (1, 66) END`,
    '66',
    { profile: 'xgc' },
  ],
  [
    'the xgc profile has bytes, shifts and C strings',
    `BEGIN BYTE ARRAY b[0:2] := "hi", 200; INTEGER i, j := 1, -16;
       show (b[2]); show (LOCATION(b[2]) - LOCATION(b[0])); show (LOCATION(j) - LOCATION(i));
       show (i SLL 4); show (j SRA 2); show (j SRL 28); show (BYTE["\\tx"]) END`,
    '-56 2 4 16 -4 15 9',
    { profile: 'xgc' },
  ],
  [
    'a custom profile changes a built-in one',
    `BEGIN INTEGER i; FOR i := 0 WHILE i < 3 DO BEGIN show (i); i := i + 1 END END`,
    '0 1 2',
    { profile: { base: 'xgc', 'for-while': 'once' } },
  ],
  [
    'the LONG types have 64 bits',
    `BEGIN LONG INTEGER n := 3000000000; LONG FIXED(64,32) f := 1.5; LONG FLOATING x := 0.1;
       show (n * n); f := f * 1000000000; show (f); show (x * 3) END`,
    '9000000000000000000 1500000000.0 0.3',
  ],
  [
    'a word position holds the least significant bit',
    `BEGIN TABLE t [2, 1] [across UNSIGNED(8) 1, 28; both LONG INTEGER 1];
       across[0] := HEX(A7); show (t[0]); show (BITS[4, 28] t[1]); show (both[0] SRL 28) END`,
    '10 7 167',
  ],
  [
    'only twelve characters may count',
    `BEGIN INTEGER abcdefghijkl one := 5; show (abcdefghijkl two) END`,
    '5',
    { set: { significant: '12' } },
  ],
  [
    'BINARY and HEX numbers may have a point',
    `BEGIN show (BINARY (1.0001)); show (HEX (fff.8)); show (HEX(FFFFFFFF));
       show (BINARY(101)) END`,
    '1.0625 4095.5 -1 5',
  ],
  [
    'a string starts with its length',
    `BEGIN show (BITS[8, 24] ["abc"]); show (BITS[8, 16] ["abc"]) END`,
    '3 97',
  ],
  [
    'the code of a BYTE in a formal pair is s',
    `BEGIN BYTE b := -1; PROCEDURE p (VALUE u:v); BEGIN print char (v);
       print ([LOCATION(u)]) END; p (b) END`,
    's-1',
  ],
  [
    'a CONSTANT may use other constants',
    `BEGIN CONSTANT Pi := 3.14159265358979; CONSTANT Pi over 2 := Pi / 2; CONSTANT size := 2 * 2;
       LONG FLOATING ARRAY a[1:size] := Pi over 2 * 2, Pi over 2; show (a[1]);
       show (FLOATING(a[2])) END`,
    '3.14159265358979 1.5708',
  ],
  [
    'a CONSTANT may choose, round and take bits',
    `BEGIN CONSTANT n := IF 1 < 2 AND 3 <> 3 OR 2.5 >= 2.5 THEN 4 ELSE 1 / 0;
       CONSTANT m := IF n > 4 OR n = 3 THEN 0 ELSE INTEGER(-2.5) + BYTE(200);
       CONSTANT high := BITS[n, n] HEX(AB); show (n); show (m); show (high) END`,
    '4 -59 10',
  ],
  [
    'an integer too large for 64 bits will do where a floating value is required',
    `BEGIN CONSTANT big := 10000000000 * 10000000000; LONG FLOATING x := 18446744073709551616;
       FLOATING PROCEDURE half (VALUE FLOATING y); ANSWER y * 50000000000000000000 / big;
       show (x); x := -(9223372036854775808); show (x); x := -9223372036854775808; show (x);
       newline; show (FLOATING(big)); show (half (3)); show (-9223372036854775808) END`,
    '1.84467440737096e+19 -9.22337203685478e+18 -9.22337203685478e+18\n' +
      '1e+20 1.5 -9223372036854775808',
  ],
]);

test.run();
