import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { dumpAfter } from '../../support/compile.js';
import { assertHolds, assertSame } from '../../support/text.js';

const bound = (text, options) => dumpAfter('bind-library', text, { withLibrary: true, ...options });

test('a use goes to the library, and unused declarations go', () => {
  assertSame(
    bound('LIBRARY (stdio); BEGIN newline END'),
    'SEGMENT segment.1\nBEGIN\ncoral.newline();\nEND;',
  );
});

test('what the library does not have is left for the linker', () => {
  assertHolds(bound('EXTERNAL (PROCEDURE beep); BEGIN beep END'), 'EXTERNAL PROCEDURE beep;');
});

test('an adapter turns a word address into a byte address', () => {
  const program = 'LIBRARY (stdio); BEGIN print string (0) END';
  assertHolds(bound(program, { profile: 'xgc' }), 'coral.printstring(0);');
  assertHolds(
    bound(program),
    `COMMON PROCEDURE coral.printstring.adapter1 (VALUE INTEGER address.1);
     BEGIN
       coral.printstring(address.1 SLL 2);`,
  );
});

test('each view of one procedure gets its own adapter', () => {
  const program = `EXTERNAL (PROCEDURE a / "putchar" (VALUE BYTE), b / "putchar" (VALUE INTEGER);
    INTEGER PROCEDURE putchar (VALUE INTEGER)); BEGIN b (1); putchar (2); a (3) END`;
  assertHolds(
    bound(program),
    'coral.putchar.adapter2(1);\ncoral.putchar(2);\ncoral.putchar.adapter1(3);',
  );
});

test('a declaration that no adapter can reconcile is an error', () => {
  for (const [formals, actuals] of [
    ['VALUE INTEGER, VALUE INTEGER', '1, 2'],
    ['LABEL', 'l'],
  ]) {
    const program = `EXTERNAL (PROCEDURE free (${formals})); BEGIN l: free (${actuals}) END`;
    assert.throws(() => bound(program), /1:21: error: the parameters of 'free' do not suit/);
  }
});

test.run();
