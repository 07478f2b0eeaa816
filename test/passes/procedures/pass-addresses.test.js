import { test } from 'uvu';
import { after } from './lowered.js';

const { holds } = after('pass-addresses');

test('a LOCATION is an address', () => {
  const program = 'BEGIN BYTE b; PROCEDURE clear(LOCATION BYTE n); n := 0; clear(b) END';
  holds(program, 'PROCEDURE clear (VALUE INTEGER n);\nBEGIN\nBYTE AT[n] := 0;');
  holds(program, 'clear(&b);');
});

test('an array or a table is the address of its first element', () => {
  const program = `BEGIN INTEGER ARRAY v[0:1]; TABLE t [1, 2] [e INTEGER 0];
    PROCEDURE p(INTEGER ARRAY a; TABLE u [1, 2] [f INTEGER 0]); u[1] := 0;
    PROCEDURE q(INTEGER ARRAY b); p(b, t);
    q(v)
  END`;
  holds(program, 'q(&v, &v, 0, 0);');
  holds(program, 'p(b, &t, b.origin');
  holds(program, 'INTEGER AT[u + 4] := 0;');
});

test.run();
