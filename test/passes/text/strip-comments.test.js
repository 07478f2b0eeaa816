import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dumpAfter } from '../../support/compile.js';
import { testDiagnostics } from '../../support/diagnostics.js';
import { assertSame } from '../../support/text.js';

const stripped = (text) => dumpAfter('strip-comments', text).replace(/^FILE.*\n/, '');

test('all three kinds become spaces, so nothing moves', () => {
  assert.is(stripped('BEGIN COMMENT a; x; (b) y END z'), 'BEGIN            x;     y END\n');
});

test('bracketed comments nest, and may follow one another or a sentence', () => {
  assertSame(stripped('BEGIN x; (a (b;) ") (c) COMMENT d; (e) y (f) END'), 'BEGIN x; y (f) END');
});

test('a sentence may stand inside an expression, before a bracket too', () => {
  assertSame(stripped('BEGIN x := 2 * COMMENT a; (3 + 4) END'), 'BEGIN x := 2 * (3 + 4) END');
});

test('a bracket after a sentence is an operand if one is wanted and no other follows', () => {
  assertSame(stripped('BEGIN ANSWER COMMENT a; (1); END'), 'BEGIN ANSWER (1); END');
  assertSame(stripped('BEGIN p (COMMENT a; (1) * 2) END'), 'BEGIN p ( (1) * 2) END');
  assertSame(stripped('BEGIN x := COMMENT a; (b) 2 END'), 'BEGIN x := 2 END');
  assertSame(stripped('BEGIN THEN COMMENT a; (b) x END'), 'BEGIN THEN x END');
});

test('strings and literals hold no comments', () => {
  const text = 'BEGIN p ("COMMENT; (a)", LITERAL(;)) END';
  assertSame(stripped(text), text);
});

test('an END comment stops at a keyword, and spares the name of the next segment', () => {
  assertSame(stripped('BEGIN BEGIN END of it 2 ELSE END'), 'BEGIN BEGIN END ELSE END');
  assertSame(stripped('BEGIN END one\ntwo\nBEGIN END'), 'BEGIN END\ntwo\nBEGIN END');
  assertSame(
    stripped('BEGIN END\ntwo BEGIN END main BEGIN END'),
    'BEGIN END\ntwo BEGIN END main BEGIN END',
  );
});

testDiagnostics(test, [
  ['BEGIN ‸COMMENT no end END', 'error: unterminated comment: its semicolon'],
  ['BEGIN ; ‸(a (b) END', 'error: unterminated comment: its closing bracket'],
  ['BEGIN p (‸"a) END', 'error: unterminated string'],
  ['BEGIN p (‸"a);\n p ("b") END', 'error: unterminated string'],
  ['DEFINE m ‸"a;\n BEGIN p ("b") END', 'error: unterminated string'],
  ['BEGIN CODE BEGIN "nop\n nop" END; p (‸"b) END', 'error: unterminated string'],
  ['BEGIN BEGIN END\n ‸new line END', "warning: 'new line' is taken as a comment"],
]);

test.run();
