import { test } from 'uvu';
import { after, linked } from '../procedures/lowered.js';

const { holds } = after('split-declarations');

const using = (rest) =>
  `BEGIN INTEGER i, j := 1, 2; PROCEDURE p(LOCATION INTEGER n); n := 0; ${rest} END`;
const [together, apart] = ['STATIC INTEGER i, j', 'STATIC INTEGER j := { +0: 00000002 };'];

test('each variable takes its own preset with it', () => {
  holds(using(''), `STATIC INTEGER i := { +0: 00000001 };\n${apart}`);
});

test('LOCATION or an overlay keeps the neighbours together', () => {
  holds(using('j := LOCATION(i)'), together);
  holds(using('OVERLAY i WITH INTEGER ARRAY both[0:1]'), together);
});

test('a LOCATION parameter does so only if some callee may stray from it', () => {
  holds(using('p(i)'), apart);
  holds(using('PROCEDURE q(VALUE u:v); v := LOCATION(u); p(i)'), apart);
  holds(using('PROCEDURE q(LOCATION INTEGER n); n := LOCATION(n); p(i)'), together);
  holds(using('PROCEDURE q(LOCATION u:v); v := LOCATION(u); q(i)'), together);
  holds(using('p(i)'), together, linked);
});

test('arrays stay together, as does COMMON that other objects can see', () => {
  holds('BEGIN INTEGER ARRAY a, b[0:1]; END', 'a[0:1], b[0:1]');
  holds('COMMON (INTEGER i, j); BEGIN END', 'COMMON INTEGER i, j;', linked);
  holds('COMMON (INTEGER i, j); BEGIN END', 'COMMON INTEGER i;');
});

test.run();
