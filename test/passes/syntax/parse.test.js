import { test } from 'uvu';
import { dumpAfter } from '../../support/compile.js';
import { testDiagnostics } from '../../support/diagnostics.js';
import { assertHolds } from '../../support/text.js';

const parses = (text, expected) => assertHolds(dumpAfter('parse', text), expected);
const statement = (text, expected) => parses(`BEGIN ${text} END`, expected);

test('operators bind as the manual says, each to the left', () => {
  statement('x := -a - b * c / d', 'x := -a - {{b * c} / d};');
  statement(
    'x := a * b DIFFER c UNION d MASK e SLL 1 SRA 2',
    'x := a * {b DIFFER {c UNION {d MASK {{e SLL 1} SRA 2}}}};',
  );
  statement('IF a < 1 OR b = 2 AND c <> 3 THEN p', 'IF {a < 1} OR {{b = 2} AND {c <> 3}} THEN');
});

test('every kind of primary', () => {
  const text =
    'p(f(a[1, 2], "s"), BYTE[LOCATION(y)], BITS[2, 1] FLOATING(1), (IF a = b THEN 1 ELSE 2))';
  statement(text, text);
});

test('numbers are read exactly', () => {
  statement('p (1.5e-2, @2, LITERAL(a))', 'p(0.015, 100.0, 97);');
});

test('every kind of statement', () => {
  statement(
    `l: IF a = 1 THEN GOTO s[1] ELSE ANSWER 2;
     FOR i := 1, 2 STEP 1 UNTIL 3, j WHILE j < 0 DO BEGIN INTEGER k; p END`,
    `l:
     IF a = 1 THEN
       GOTO s[1];
     ELSE
       ANSWER 2;
     FOR i := 1, 2 STEP 1 UNTIL 3, j WHILE j < 0 DO
       BEGIN
         INTEGER k;
         p;
       END;`,
  );
});

test('a CODE statement has outputs, inputs and clobbers', () => {
  const text = 'CODE BEGIN "move.l %1,%0" : "=d" (x) : "g" (y + 1) : "cc" END';
  statement(text, text);
});

test('every kind of declaration; brackets among presets only group', () => {
  statement(
    `CONSTANT n := 2;
     FIXED(16,4) ARRAY a, b[1:n], c[0:1, 0:1] := 1.5, (, (-2)), (n + 1) * 2;
     TABLE t [1, n] [f INTEGER 0; h UNSIGNED(4,2) 0 BIT 8; PRESET 1, 2;];
     OVERLAY (a[2]) WITH INTEGER w;
     SWITCH s := l, m;
     BYTE RECURSIVE p (VALUE BYTE i, j; LOCATION u:v; PROCEDURE r (VALUE, TABLE)); q`,
    `CONSTANT n := 2;
     FIXED(16, 4) ARRAY a[1:n], b[1:n], c[0:1, 0:1] := 1.5, , -2, (n + 1) * 2;
     TABLE t [1, n] [
       f INTEGER 0;
       h UNSIGNED(4, 2) 0, 8;
     ] PRESET 1, 2;
     OVERLAY a[2] WITH
       INTEGER w;
     SWITCH s := l, m;
     BYTE RECURSIVE p (VALUE BYTE i; VALUE BYTE j; LOCATION u:v; PROCEDURE r (VALUE, TABLE));
       q;`,
  );
});

test('headings and spare semicolons leave no trace', () => {
  parses(
    `CORAL PROGRAM demo; COMMON shared (; LABEL out; RECURSIVE PROCEDURE p (VALUE INTEGER a, b);)
     ABSOLUTE (INTEGER port / 4096) SEGMENT main; BEGIN ; END;; FINISH`,
    `COMMON (
       LABEL out;
       PROCEDURE p (VALUE INTEGER, VALUE INTEGER);
     );
     ABSOLUTE (
       INTEGER port/4096;
     );
     SEGMENT main
     BEGIN
     END;`,
  );
});

const inBlock = ([text, ...wanted]) => [`BEGIN INTEGER i, j; ${text} END`, ...wanted];

testDiagnostics(
  test,
  [
    ['i ‸= 1', "error: an assignment needs ':='"],
    ['i := j ‸:= 1', 'only one destination'],
    ['i := 1\n ‸j := 2', "error: expected a semicolon (';') or END before 'j'"],
    ['i := j\n j ‸:= 2', "'jj' reads as a single name"],
    ['BEGIN END i ‸:= 2', "'i' was taken as a comment on the END"],
    ['i := 1 COMMENT why; ‸j := 2', 'a COMMENT takes its semicolon with it'],
    ['[i] ‸+ 1', "expected ':=' to make this an assignment"],
    ['i := 2 * ‸-3; i := 2 *‸* 3', 'in round brackets', 'no operator for powers'],
    ['i := (1 + 2‸; j := 1 + 2‸)', "expected ')', but found ';'", "before ')'"],
    ['i := IF j = 0 THEN 1‸;', 'needs a value for both cases'],
    ['IF i ‸THEN', 'expected a comparison'],
    ['IF i ‸:= 1 THEN', "write '=' to compare"],
    ['IF i =‸= 1 THEN', "one '=' compares"],
    ['IF (i ‸= 1) AND (j = 2) THEN', 'a condition cannot be in brackets'],
    ['IF i = 0 ‸GOTO l', 'expected THEN, but found GOTO'],
    ['IF i = 0 THEN ‸IF j = 0 THEN', 'only a simple statement may follow THEN'],
    ['IF i = 0 THEN l: ‸FOR j := 1 DO', 'and FOR is not one'],
    ['IF i = 0 THEN j := 1‸; ELSE j := 2', 'leaves the ELSE after it stranded'],
    ['IF i = 0 THEN ELSE ‸ELSE', 'this ELSE has no IF'],
    ['FOR i := 1 ‸UNTIL 3 DO BEGIN l: j := 1; END; GOTO l', 'a STEP comes before UNTIL'],
    ['‸WHILE i < 3 DO i := 1', /expected a statement, but found WHILE.*FOR i := value WHILE/s],
    ['‸// note\n', 'a comment starts with COMMENT'],
    ['i := 1; ‸INTEGER k; k := 1', 'a declaration cannot follow a statement'],
    ['i := 1; ‸INTEGER k; INTEGER m', 'a declaration cannot follow a statement'],
    ['IF i = 0 THEN ‸INTEGER k', 'a statement is needed here, not a declaration'],
    ['i ‸+ 1 := 2', "expected ':=' to make this an assignment"],
    ['i := j ‸VALUE; i := 1‸e;', 'cannot be part of a name', "before 'e'"],
    ['p ("a);\n p ("‸b);', 'the string before this starts on line 1'],
    ['INTEGER k, ‸STEP; k := 1', 'a keyword cannot be a name'],
    ['INTEGER a := 1, b ‸:= 2; b := a', 'presets come after all the names'],
    ['INTEGER a‸[1:2]; a[1] := 1', 'write ARRAY after the type'],
    ['INTEGER ARRAY a[5‸]; a[1] := 1', "expected ':', but found ']'"],
    ['INTEGER ARRAY a[1:2, 1:2, 1:2‸]', 'one or two dimensions'],
    ['‸ARRAY a[1:2]; LONG ‸BYTE b', 'expected INTEGER, FIXED or FLOATING', 'but found BYTE'],
    ['FIXED ‸x; FIXED(8‸) y', "expected '('", "expected ','"],
    ['TABLE t [1, 1] [a INTEGER ‸; b INTEGER 0]; b[0] := 1', 'expected an operand'],
    ['TABLE t [1, 1] [a INTEGER 0 PRESET 1] ‸:= 2', 'by elements or by words, not both'],
    ['PROCEDURE p (INTEGER ‸a; LABEL l); GOTO l; INTEGER k; p (k)', 'by VALUE or by LOCATION'],
    ['PROCEDURE p (VALUE a‸); i := a', "the parameter 'a' needs a type"],
    ['PROCEDURE p (LABEL a, ‸LABEL b); GOTO b', 'a semicolon, not a comma'],
    ['PROCEDURE p (LABEL a) ‸BEGIN END', "expected ';' after the heading"],
    ['RECURSIVE ‸INTEGER f; ANSWER 1; i := f', "a procedure's type comes first"],
    ['‸EXTERNAL (PROCEDURE p; INTEGER k); p', 'a communicator belongs outside the segments'],
    ['i := OCTAL(‸8); i := HEX(‸g)', "'8' is not a number in base 8", 'in base 16'],
    ['i := ‸LITERAL(ab); i := ‸LITERAL(é)', 'takes one character', 'a printing ASCII character'],
  ].map(inBlock),
);

testDiagnostics(test, [
  ['BEGIN BEGIN END‸', /an END is missing.*1:1: note: this BEGIN/s],
  ['BEGIN\n  BEGIN\nEND ‸FINISH', /an END is missing.*2:3: note: this BEGIN/s],
  ['BEGIN END;\n‸i := 1 END', /but found 'i'.*1:9: note: .* one too many/s],
  ['BEGIN END ‸END', 'this END has no BEGIN'],
  ['‸INTEGER i; BEGIN END', 'expected a communicator or a segment'],
  ['COMMON (INTEGER i; ‸BEGIN END', 'expected a declaration or specification'],
  ['COMMON (INTEGER i ‸LABEL l); BEGIN i := 1 END', "expected ';' or ')'"],
  ['ABSOLUTE (INTEGER i / ‸); BEGIN END', 'expected an address'],
]);

test.run();
