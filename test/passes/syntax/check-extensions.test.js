import { test } from 'uvu';
import { assertDiagnostics, testDiagnostics } from '../../support/diagnostics.js';
import { assertPrints } from '../../support/engines.js';

const uses = {
  byte: 'BEGIN PROCEDURE p (VALUE ‸BYTE a, b); END',
  long: 'BEGIN ‸LONG FLOATING x END',
  binary: 'BEGIN INTEGER i := ‸BINARY(1) END',
  hex: 'BEGIN INTEGER i := ‸HEX(1) END',
  constant: 'BEGIN ‸CONSTANT c := 1 END',
  shifts: 'BEGIN INTEGER i; i := ‸i SRA 1 END',
  include: '‸INCLUDE "stdio.h66" BEGIN END',
  'link-names': 'EXTERNAL (PROCEDURE p / ‸"_p"); BEGIN END',
  'typed-anonymous': 'BEGIN ‸FLOATING[0] := 1 END',
  'string-presets': 'BEGIN BYTE ARRAY b[1:2] := ‸"ab" END',
  'wide-fields': 'BEGIN TABLE t [2, 1] [‸f (8) 1, 28] END',
  'bracketed-logic': 'BEGIN INTEGER i; i := i MASK ‸(i + 1) END',
};

for (const [key, marked] of Object.entries(uses)) {
  test(`${key} is an error only when it is off, and the error says how to switch it on`, () => {
    assertDiagnostics(marked, [`--set ${key}=on`], { set: { [key]: 'off' } });
    assertDiagnostics(marked.replace('‸', ''), []);
  });
}

testDiagnostics(
  test,
  [
    ['BEGIN ‸BYTE b END', 'error: BYTE is an extension, which is off in the official profile'],
    ['BEGIN INTEGER i; i := BITS[1, 0] ‸(i) END', 'a bracket in word logic is an extension'],
    ['CORAL p LIBRARY (stdio, math); SEGMENT s BEGIN print (read real) END'],
  ],
  { profile: 'official' },
);

test('a CONSTANT in word logic counts as a bracket', () => {
  const marked = 'BEGIN CONSTANT c := 1; INTEGER i; i := i MASK ‸c END';
  assertDiagnostics(marked, ['a CONSTANT in word logic'], { set: { 'bracketed-logic': 'off' } });
});

test('with escapes off, a backslash is a character like any other', () => {
  assertPrints('BEGIN print string ("a\\n\\") END', 'a\\n\\', { profile: 'official' });
});

test.run();
