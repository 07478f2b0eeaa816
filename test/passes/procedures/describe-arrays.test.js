import { test } from 'uvu';
import { after, linked } from './lowered.js';

const { holds } = after('describe-arrays');

const program = `BEGIN INTEGER ARRAY m[1:2, 1:3];
  PROCEDURE f(INTEGER ARRAY a; VALUE INTEGER n); ;
  PROCEDURE g(INTEGER ARRAY b); f(b, 1);
  f(m, 7)
END`;

test('hidden formals come after all the visible ones', () => {
  holds(
    program,
    'VALUE INTEGER n; VALUE INTEGER a.origin; VALUE INTEGER a.row; VALUE INTEGER a.bounds',
  );
});

test('a declared array sends its own facts, and a parameter sends on those it got', () => {
  holds(program, 'f(m, 7, &m + -16, 12, 0);');
  holds(program, 'f(b, 1, b.origin, b.row, b.bounds);');
});

test('the bounds are sent if this object or another may check them', () => {
  const bounds = [1, 2, 1, 3].map((word) => `\\000\\000\\000\\00${word}`).join('');
  holds(program, `12, &"${bounds}");`, { checks: true });
  holds(program, `12, &"${bounds}");`, linked);
});

test.run();
