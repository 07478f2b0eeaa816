import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { diagnose, dumpAfter } from '../../support/compile.js';
import { testDiagnostics } from '../../support/diagnostics.js';
import { assertSame } from '../../support/text.js';

const expands = (text, expected, options) =>
  assertSame(dumpAfter('expand-macros', text, options), expected);

test('a use becomes the body, with the actuals in place of the formals', () => {
  expands('DEFINE twice(e) "(e) * 2"; x := twice(a + 1)', 'x := ( a + 1 ) * 2');
});

test('commas inside brackets and strings do not divide actuals', () => {
  expands('DEFINE m(a, b) "b + a"; m(f(1, 2), t[3, ",)"])', 't [ 3 , ",)" ] + f ( 1 , 2 )');
});

test('a macro matches only a whole name, whatever its layout', () => {
  expands(
    'DEFINE top speed "9"; BEGIN topspeed, top speed 2, "top speed" END',
    'BEGIN 9 , topspeed2 , "top speed" END',
  );
});

test('a body is read only when used, and may use or define other macros', () => {
  expands('DEFINE a "b"; DEFINE b "1"; DEFINE make "DEFINE b ""2"";"; a, make, a', '1 , , 2');
});

test('definitions are stacked, and DELETE uncovers the one before', () => {
  expands('DEFINE a "1"; DEFINE a "2"; a; DELETE a; a; DELETE a; a', '2 ; 1 ; a');
});

test('digits may come from a macro, but hexadecimal digits and LITERALs are not macros', () => {
  expands(
    'DEFINE a "7"; DEFINE h(n) "HEX(n)"; OCTAL(a), HEX(a), h(ff), LITERAL(a)',
    'OCTAL ( 7 ) , HEX ( a ) , HEX ( ff ) , LITERAL(a)',
  );
});

test('a name in HEX that is no hexadecimal number may be a macro', () => {
  expands('DEFINE port "1f"; HEX(port)', 'HEX ( 1 f )');
});

test('macros end with their file', () => {
  const files = ['DEFINE a "1"; a', 'a'].map((contents, i) => ({ name: `${i}.cor`, contents }));
  expands(files, '1\na');
});

test('an error in a body shows each use that led there', () => {
  const [message] = diagnose('DEFINE a "x := 1";\nDEFINE b "a";\nBEGIN b END');
  assert.match(
    message,
    /1:11: error: 'x'.*2:11: note: in the macro 'a'.*3:7: note: in the macro 'b'/s,
  );
});

testDiagnostics(test, [
  ['DEFINE m(a, b) "i := b"; BEGIN INTEGER i; ‸m(1) END', 'takes 2 argument(s), but is given 1'],
  ['DEFINE m(a) ""; BEGIN ‸m(1 END', "the arguments of the macro 'm' have no ')'"],
  ['DEFINE m "‸m"; BEGIN m END', "the expansion of the macro 'm' is endless"],
  ['DEFINE m(a, ‸a) ""; BEGIN END', "'a' is a parameter twice"],
  ['DEFINE m(a ‸""; BEGIN m(1) END', "expected ')' after the parameters"],
  ['DEFINE ‸IF ""; BEGIN END', 'expected a name in this DEFINE'],
  ['DEFINE m ‸:= 5; BEGIN m; ‸x := 1 END', "expected the body of 'm'", "'x' is not declared"],
  ['DEFINE m(a) "DEFINE n ""1 + ‸a"";"; BEGIN m(2) END', "'a' is a macro's parameter"],
  ['DEFINE m(a) "DEFINE ‸a ""1"";"; BEGIN m(b) END', "'a' is a macro's parameter"],
  ['DEFINE m "i := ""a""; ‸j := 1"; BEGIN INTEGER i; m END', "'j' is not declared"],
  ['BEGIN DELETE ‸m; END', "there is no macro 'm'"],
]);

test.run();
