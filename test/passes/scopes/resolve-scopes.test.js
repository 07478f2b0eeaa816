import { test } from 'uvu';
import { dumpAfter } from '../../support/compile.js';
import { assertPrints } from '../../support/engines.js';
import { assertHolds, assertSame } from '../../support/text.js';

const resolves = (text, expected, options) =>
  assertHolds(dumpAfter('resolve-scopes', text, options), expected);

test('each declaration gets a name of its own', () => {
  resolves(
    'main BEGIN INTEGER i; BEGIN FLOATING i; i := 1 END; i := 2 END',
    `SEGMENT main.1
     BEGIN
       STATIC INTEGER i.1;
       BEGIN
         FLOATING i.2;
         i.2 := 1;
       END;
       i.1 := 2;
     END;`,
  );
});

test('globals keep their link names, and a repeated COMMON is one', () => {
  resolves(
    `COMMON (INTEGER g; LABEL out); COMMON (INTEGER g := 1); ABSOLUTE (INTEGER port / HEX(1000));
     EXTERNAL (INTEGER PROCEDURE key / "getchar"; INTEGER g); BEGIN out: g := key END`,
    `COMMON INTEGER g := 1;
     ABSOLUTE INTEGER port.1 / 4096;
     EXTERNAL INTEGER PROCEDURE getchar;
     SEGMENT segment.1
     BEGIN
       COMMON out:
       g := getchar();`,
  );
});

test('EXTERNAL data that a later file makes COMMON is that data', () => {
  const table = 'TABLE t [1, 1] [f INTEGER 0]';
  assertSame(
    dumpAfter(
      'resolve-scopes',
      `EXTERNAL (INTEGER b; ${table}); COMMON (INTEGER a, b; ${table}); BEGIN END`,
    ),
    'COMMON INTEGER a, b;\nCOMMON TABLE t [1, 1];\nSEGMENT segment.1\nBEGIN\nEND;',
  );
});

test('each EXTERNAL or ABSOLUTE name is a declaration of its own', () => {
  resolves(
    'EXTERNAL (INTEGER a, b / "_b"); ABSOLUTE (INTEGER c / 4096, d / 8192); BEGIN END',
    `EXTERNAL INTEGER a;
     EXTERNAL INTEGER _b;
     ABSOLUTE INTEGER c.1 / 4096;
     ABSOLUTE INTEGER d.1 / 8192;`,
  );
});

test('a BYTE element of a table is the low byte of its word', () => {
  assertPrints(
    'BEGIN TABLE t [1, 1] [b BYTE 0] := 511; show (b[0]); b[0] := 2; show (t[0]) END',
    '-1 258',
  );
});

test('constants are worked out exactly, and overlays become offsets', () => {
  resolves(
    `BEGIN
       CONSTANT n := 7 / 2; CONSTANT third := 1.0 / n; CONSTANT top := 1 SLL 31 SRL 28 UNION 1;
       FLOATING ARRAY a[-n:top] := third, third * 3 - 0.5; OVERLAY a WITH INTEGER w
     END`,
    `STATIC FLOATING ARRAY a.1[-3:9] := 1/3, 0.5;
     OVERLAY a.1 + 12 bytes WITH INTEGER w.1;`,
  );
});

test('an overlaid VALUE parameter is copied to a declaration', () => {
  resolves(
    'BEGIN PROCEDURE p (VALUE FLOATING x); BEGIN OVERLAY x WITH INTEGER n END END',
    `PROCEDURE p.1 (VALUE FLOATING x.2);
     BEGIN
       FLOATING x.1;
       x.1 := x.2;
       BEGIN
         OVERLAY x.1 WITH INTEGER n.1;`,
  );
});

test('the profile is applied to strings and names', () => {
  const program = 'BEGIN INTEGER twelve letters a; twelve letters b := "a\\t\\x41\\q" END';
  const set = { significant: '12' };
  resolves(program, ':= "\\005a\\011A\\134q\\000";', { set });
  resolves(program, ':= "a\\011A\\134q\\000";', { set, profile: 'xgc' });
});

test.run();
