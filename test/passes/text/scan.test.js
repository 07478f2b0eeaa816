import { test } from 'uvu';
import { dumpAfter } from '../../support/compile.js';
import { testDiagnostics } from '../../support/diagnostics.js';
import { assertSame } from '../../support/text.js';

const scans = (text, expected) => assertSame(dumpAfter('scan', text), expected);

test('layout inside names, numbers and signs is dropped', () => {
  scans('BEGIN max speed 2 : = 1 000 . 5 e - 1 < > x END', 'BEGIN maxspeed2 := 1000.5e-1 <> x END');
  scans('BEGIN a\t\f\u00a0b ≤ ≥ ≠ END', 'BEGIN ab <= >= <> END');
});

test('a line break ends a name only outside segments and communicators', () => {
  scans('CORAL a b\nc BEGIN d\ne END', 'CORAL ab\nc BEGIN de\nEND');
});

test('the three styles of keyword give the same symbols', () => {
  scans("'begin''Integer'END 'LIST''go to'", 'BEGIN INTEGER END GOTO');
  scans('begin Integer i end', 'BEGIN INTEGER i END');
  scans('BEGIN Integer i ENDS END', 'BEGIN IntegeriENDS END');
});

test('only the signs that are not letters may start a number', () => {
  scans('BEGIN @2, &-1, ⏨3, e2, 1E2 END', 'BEGIN @2 , &-1 , ⏨3 , e2 , 1E2 END');
});

test('digits in another base, literals, strings and bodies are each one symbol', () => {
  scans(
    'BEGIN HEX(1e f.8) LITERAL() ) LITERAL(  ) END',
    'BEGIN HEX ( 1ef.8 ) LITERAL()) LITERAL( ) END',
  );
  scans('BEGIN "a""b\\"" “c “d””', 'BEGIN "a""b\\""" "c “d”"');
  scans('DEFINE m "\\"; BEGIN', 'DEFINE m "\\" ; BEGIN');
});

testDiagnostics(test, [
  ['BEGIN INTEGER i; IF i ‸!= 1 THEN END', /error: the character "!" has no meaning.*'<>'/s],
  ['BEGIN FLOATING x; x := 1‸.; x := ‸.5 END', 'digit on each side', 'digit on each side'],
  ["BEGIN INTEGER i; i := ‸'a' END", 'a string has double quotes'],
  ['BEGIN INTEGER ‸_x; x := 1 END', 'a name starts with a letter'],
  ["'BEGIN' ‸'INTEGR' i; i := 1 'END'", "error: 'INTEGR' is not a keyword"],
]);

test.run();
