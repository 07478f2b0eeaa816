import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { diagnose, dumpAfter } from '../../support/compile.js';
import { testDiagnostics } from '../../support/diagnostics.js';
import { assertHolds, assertSame } from '../../support/text.js';

const included = (text, files, options) => dumpAfter('include-files', text, { files, ...options });

test('a file takes the place of its INCLUDE, and keeps its own style of keyword', () => {
  const files = { 'a.h66': "'integer' i; 'comment' gone;" };
  assertSame(included('BEGIN INCLUDE "a.h66" i := 1 END', files), 'BEGIN\nINTEGER i ;\ni := 1 END');
});

test('a line break does not end a name in a file that is included inside a segment', () => {
  const files = { outer: 'INCLUDE "inner"', inner: 'top\nspeed' };
  assertHolds(included('BEGIN INCLUDE "outer" END', files), 'topspeed');
  assertHolds(included('COMMON (INTEGER INCLUDE "inner")', files), 'topspeed');
});

test("an INCLUDE's semicolon is kept only where it may be needed", () => {
  const files = { list: '1,', statement: 'p' };
  assertSame(included('INCLUDE "list"; 2', files), '1 ,\n2');
  assertSame(included('INCLUDE "statement"; q', files), 'p\n; q');
});

test('LIBRARY takes strings or bare names, and reads each file once', () => {
  const files = { 'a.h66': 'one', 'b.h66': 'two' };
  assertSame(included('LIBRARY ("a.h66", b;); LIBRARY "a.h66"', files), 'one\ntwo\n;');
});

test('a LIBRARY of specifications is left for the parser', () => {
  assertSame(included('LIBRARY (PROCEDURE p)'), 'LIBRARY ( PROCEDURE p )');
});

test('the search goes beside the includer, along -I, and then to the standard headers', () => {
  const files = { 'inc/a.h66': 'INCLUDE "b"', 'inc/b': 'near', b: 'far', 'inc/math.h66': 'mine' };
  assertSame(included('LIBRARY (a, math)', files, { includeFolders: ['inc'] }), 'near\nmine');
  assertHolds(included('LIBRARY (math)', {}, { withLibrary: true }), 'FLOATING PROCEDURE sqrt');
});

test("a DEC file's folder is dropped, and its name tried in lower case", () => {
  assertSame(included('INCLUDE "DK1:[200,25]TANKS.COR"', { 'tanks.cor': 'found' }), 'found');
});

test('a cycle is shown whole', () => {
  const [message] = diagnose('INCLUDE "a"', { files: { a: 'INCLUDE "b"', b: '\nINCLUDE "a"' } });
  assert.match(message, 'b:2:9: error: include cycle: program.cor -> a -> b -> a');
});

testDiagnostics(test, [
  ['LIBRARY (‸"stdoi.h66"); BEGIN END', 'error: cannot find the file "stdoi.h66"'],
  ['LIBRARY (‸one, ‸two); BEGIN p END', '"one.h66"', '"two.h66"'],
  ['BEGIN LIBRARY (‸stdio); newline END', 'error: stdio.h66 holds a communicator'],
]);

test.run();
