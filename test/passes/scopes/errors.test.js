// The errors that resolve-scopes finds, by chapter of the manual.
import { test } from 'uvu';
import { assertDiagnostics, testDiagnostics } from '../../support/diagnostics.js';

const declared = `BEGIN INTEGER i; FLOATING x; INTEGER ARRAY a[1:2], m[1:2, 1:2];
  TABLE t [1, 2] [whole INTEGER 0; part (4) 0, 0]; PROCEDURE p; ;`;

function inBlock(rows) {
  for (const [text, ...wanted] of rows) {
    test(text.slice(0, 80), () => assertDiagnostics(`${declared} ${text} END`, wanted));
  }
}

// Chapter 3: scopes.
inBlock([
  ['FLOATING ‸i', /error: 'i' is already declared in this block.*§3.2.*1:15: note/s],
  ['‸i: i := 1; l: ‸l:', 'already declared', 'already declared'],
  ['INTEGER ‸part', 'already declared'],
  ['PROCEDURE q (VALUE INTEGER n); BEGIN INTEGER ‸n END', 'already declared'],
  ['INTEGER altitude; ‸altitdue := 1; altitdue := 2', "did you mean 'altitude'?"],
  ['PROCEDURE f; ‸g; PROCEDURE g;', 'it is declared later, on line 2'],
  ['BEGIN INTEGER k END; ‸k := 1', 'the one on line 2 is not in scope here'],
  ['GOTO ‸l; BEGIN INTEGER k; l: END', 'which only its BEGIN can enter'],
  ['‸p\n p', 'is a semicolon missing between them?'],
  ['COMMENT no end\n INTEGER count; ‸count := 1', 'semicolon missing at the end of line 2'],
  ['INTEGER count\n i := 1; ‸count := 1', 'semicolon missing at the end of line 2'],
  ['DEFINE top "9"; i := ‸top speed', "starts with the name of the macro 'top'"],
  ['‸newline; x := ‸sqrt (x)', 'LIBRARY ("stdio.h66")', 'LIBRARY ("math.h66")'],
  ['‸goto there', 'write the keyword GOTO as this file writes BEGIN'],
]);

// Chapter 4: data.
inBlock([
  ['FIXED(‸33,0) f; LONG FIXED(‸0,0) g', 'from 1 to 32', 'from 1 to 64'],
  ['FIXED(8,‸1025) f; FIXED(‸8.5,0) g', 'from -1024 to 1024', 'must be an integer'],
  ['INTEGER ARRAY b[‸3:1]', 'the lower bound, 3, is above the upper bound, 1'],
  ['INTEGER ARRAY b[1:‸i]', "'i' is a variable, but a constant is needed here"],
  ['INTEGER ARRAY b[1:‸n] := 1, 2, 3', "'n' is not declared"],
  ['INTEGER k := ‸a[1]; INTEGER s := ‸"a"', 'a constant is needed', 'a constant is needed'],
  ['‸INTEGER k, l := 1, 2, 3', 'too many preset values: 3, with room for 2'],
  ['‸TABLE u [2, 1] [f INTEGER 0 PRESET 1, 2]', 'too many preset values: 2, with room for 1'],
  ['BEGIN ‸INTEGER k := 1 END', 'data declared in an inner block cannot be preset'],
  ['PROCEDURE q; BEGIN INTEGER k; BEGIN ‸INTEGER l := END END', 'in an inner block'],
  ['RECURSIVE q; BEGIN PROCEDURE r; BEGIN ‸INTEGER k := 1 END END', 'inside a RECURSIVE'],
  ['TABLE u [‸0, ‸0] [f INTEGER 0]', "a table's width", "a table's length"],
  ['TABLE u [1, 1] [f (4) 0, ‸32; g (‸0) 0, 0]', 'from 0 to 31', 'the size of this field'],
  ['OVERLAY ‸m WITH INTEGER k', 'must be a simple variable, a one-dimensional array'],
  ['OVERLAY ‸p WITH INTEGER k; OVERLAY ‸i[1] WITH INTEGER l', 'a procedure', 'a variable'],
  ['PROCEDURE q (INTEGER ARRAY b); BEGIN OVERLAY ‸b WITH INTEGER k END', "the caller's"],
  ['PROCEDURE q (VALUE INTEGER n); BEGIN OVERLAY n WITH ‸INTEGER k := 1 END', 'be preset'],
  ['INTEGER k / ‸4', "'/' belongs in a communicator"],
]);

// Chapters 5 to 7: references, expressions and statements.
inBlock([
  [
    'i := ‸a + ‸part',
    "'a' is an array, not a variable, so it needs a",
    "'part' is a table element",
  ],
  ['‸a[1, 1] := ‸m[1]', 'takes 1 subscript(s), not 2', 'takes 2 subscript(s), not 1'],
  ['i := ‸i[1] + ‸p[1]', 'not an array, so it takes no subscript', 'a call has round brackets'],
  ['‸a(1) := ‸a(2)', 'a subscript has square brackets', 'a subscript has square brackets'],
  [
    'INTEGER PROCEDURE f; BEGIN ‸f := 1; ANSWER 1 END; ‸p := 1; ‸i',
    'ANSWER gives it its value',
    /cannot be assigned to\n/,
    "'i' is a variable, not a procedure, so it cannot be called",
  ],
  ['CONSTANT c := 1; ‸c := 2', "'c' is a constant, not a variable, so it cannot be assigned to"],
  ['i := ‸p', "the procedure 'p' has no type"],
  ['i := ‸"a" + 1', 'a string is a whole expression'],
  ['i := i MASK ‸1.5', 'a real constant has no type'],
  ['i := BITS[‸33, 0] i; BITS[3, ‸30] i := 0', 'from 1 to 32', 'from 0 to 29'],
  ['i := LOCATION(‸part[0]) + LOCATION(‸1)', 'part-word field has no', 'a constant has no'],
  ['FOR ‸BITS[2, 0] i := 1 DO', 'cannot be the variable of a FOR'],
  ['BYTE b; i := ‸LOCATION(b) + ‸BYTE[i]', '--set addressing=byte', 'under word addressing'],
  ['SWITCH s := l, ‸i; l: GOTO ‸s; GOTO ‸l[1]', 'a variable', 'needs an index', 'not a switch'],
  ['GOTO ‸10', 'expected a label, or an element of a switch'],
  ['PROCEDURE q; ‸ANSWER 1; ‸ANSWER 2', "'q' has no type", 'outside any procedure'],
]);

// Chapter 8: parameters.
inBlock([
  ['‸p (1)', "'p' takes 0 parameter(s), but is given 1"],
  ['‸p (a, 1 + ‸lost); ‸q (‸gone)', 'is given 2', "'lost' is not", "'q' is not", "'gone' is not"],
  [
    'PROCEDURE q (LOCATION INTEGER n); ; q (‸x); q (‸"a"); q (‸part[0]); q (whole[0])',
    'must be exactly INTEGER, but it is FLOATING',
    /other word reference can be a LOCATION parameter.*pass it by VALUE/s,
    'a part-word field has no location',
  ],
  ['FIXED(9,2) f; PROCEDURE q (LOCATION FIXED(8,2) n); ; q (‸f)', 'exactly FIXED(8,2)'],
  ['PROCEDURE q (FLOATING ARRAY b); ; q (‸a); q (‸a[1])', 'is INTEGER ARRAY', 'name of an array'],
  ['PROCEDURE q (SWITCH s; LABEL l); ; q (‸a, ‸p)', 'name of a switch', 'not a label'],
  ['PROCEDURE q (TABLE u [1, 1] [f INTEGER 0]); ; q (‸a)', 'name of a table'],
  ['PROCEDURE q (‸TABLE u [1, 1] [f INTEGER 0] := 1);', 'a parameter cannot be preset'],
  ['PROCEDURE q (PROCEDURE r (LABEL)); ; q (‸p)', 'exactly PROCEDURE (LABEL), but it is PROCEDURE'],
  ['PROCEDURE q (PROCEDURE r (INTEGER PROCEDURE)); r (‸p)', 'exactly INTEGER PROCEDURE'],
]);

// Chapter 10: constants.
inBlock([
  ['i := ‸9223372036854775809; i := ‸HEX(10000000000000000)', 'not fit in 64', 'more than 64 bits'],
  ['i := ‸9223372036854775808; i := 0 - ‸9223372036854775808', 'too large', 'too large'],
  [
    'LONG INTEGER l := ‸9223372036854775808; x := a[‸18446744073709551617]',
    'too large',
    'too large',
  ],
  [
    'CONSTANT c := ‸FLOATING(1); CONSTANT d := ‸BITS[1, 0] 0.5',
    'an integer type',
    'needs an integer',
  ],
  ['CONSTANT c := IF ‸i = 1 OR 1 = 1 THEN 1 ELSE 2', 'a constant is needed'],
  ['CONSTANT c := ‸1 / 0; i := c', 'this constant is a division by zero'],
  ['CONSTANT c := ‸1.5 MASK 1', 'word logic needs integers'],
  [`i := ‸"${'a'.repeat(256)}"`, 'a counted string holds at most 255 characters, not 256'],
]);

// Chapters 2 and 9: the program and its communicators.
testDiagnostics(test, [
  ['‸COMMON (INTEGER i)', 'the program has no segment'],
  ['COMMON (PROCEDURE ‸p); BEGIN BEGIN PROCEDURE p; END END', "procedure 'p' is never defined"],
  ['COMMON (LABEL l); BEGIN l: END; BEGIN ‸l: END', "the COMMON label 'l' is defined twice"],
  ['COMMON (LABEL l); BEGIN l: END; BEGIN INTEGER ‸l END', 'in every outermost block'],
  ['COMMON (PROCEDURE p (LABEL)); BEGIN PROCEDURE ‸p; END', 'COMMON specifies PROCEDURE (LABEL)'],
  ['COMMON (INTEGER i; INTEGER ‸i); BEGIN END', "'i' is already in this COMMON"],
  ['COMMON (INTEGER i); COMMON (LABEL ‸i); BEGIN i: END', 'already declared in a communicator'],
  ['COMMON (INTEGER i); COMMON (FLOATING ‸i); BEGIN END', 'the declarations disagree'],
  ['COMMON (INTEGER i := 1); COMMON (INTEGER ‸i := 2); BEGIN END', 'the declarations disagree'],
  ['COMMON (LABEL l); COMMON (SWITCH ‸l); BEGIN l: END', 'the declarations disagree'],
  ['CONSTANT c := 1; CONSTANT c := 1; CONSTANT ‸c := 2; BEGIN END', 'the declarations disagree'],
  [
    'EXTERNAL (PROCEDURE p (LABEL)); COMMON (PROCEDURE ‸p); BEGIN PROCEDURE p; END',
    'disagrees with its COMMON specification',
  ],
  ['EXTERNAL (‸INTEGER i := 1); BEGIN END', 'belong to others, and cannot be preset'],
  ['EXTERNAL (PROCEDURE p / ‸"a; rts"); BEGIN END', 'a link name starts with a letter'],
  ['COMMON (INTEGER i / ‸4); BEGIN END', "this '/' has no meaning in COMMON"],
  ['ABSOLUTE (INTEGER ‸i; INTEGER ‸j / 4294967295); BEGIN END', '32-bit address', '32-bit address'],
  ['ABSOLUTE (LABEL ‸l / 4); BEGIN END', 'only data and procedures can be ABSOLUTE'],
  ['ABSOLUTE (PROCEDURE ‸p / 5); BEGIN END', 'needs an even 32-bit address'],
  ['ABSOLUTE (PROCEDURE ‸p); BEGIN END', 'needs an even 32-bit address'],
]);

test.run();
