// Programs that are too big for the short forms of branch, displacement or jump table, or that
// need more registers than there are.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { run } from '../../driver/api.ts';
import { withStdio } from '../support/cli.js';

const upTo = (n) => Array.from({ length: n }, (_, i) => i);
const prints = (body, input, level) => run(withStdio(body), { input, level, verify: true }).stdout;

test('a loop and a jump table that span more than 32 KiB', () => {
  const padding = 'CODE BEGIN "bra 1f; .space 20000; 1:" END';
  const body = `INTEGER i; SWITCH s := a, b;
    FOR i := 1 STEP 1 UNTIL 2 DO BEGIN ${padding}; ${padding}; print (i) END;
    GOTO s[read integer]; a: ${padding}; ${padding}; print (7); b: print (8)`;
  for (const level of [0, 2])
    assert.equal([prints(body, '1', level), prints(body, '2', level)], ['1278', '128']);
});

test('a frame of a megabyte', () => {
  const body = `INTEGER RECURSIVE f (VALUE INTEGER n); BEGIN INTEGER ARRAY a[0:250000];
      a[250000] := n; a[n] := 1; IF n > 0 THEN a[n] := f (n - 1); ANSWER a[250000] + a[n] END;
    print (f (read integer))`;
  for (const level of [0, 2]) assert.is(prints(body, '3', level), '7');
});

test('a hundred values that are all live round a loop', () => {
  const names = upTo(100).map((i) => `v${i}`);
  const body = `PROCEDURE p; BEGIN INTEGER i, ${names};
      ${names.map((name, i) => `${name} := ${i} + read integer;`).join(' ')}
      FOR i := 1 STEP 1 UNTIL 3 DO
        BEGIN ${names.map((name) => `${name} := ${name} SLL 1 + i;`).join(' ')} END;
      print (${names.join(' + ')}) END; p`;
  const expected = upTo(100).reduce((sum, v) => sum + ((v * 2 + 1) * 2 + 2) * 2 + 3, 0);
  for (const level of [0, 2]) assert.is(prints(body, '', level), `${expected}`);
});

test.run();
