import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  FLOATING f; FIXED(16,8) x, y; FIXED(32,12) z; FIXED(32,16) p, q; INTEGER i, j;
  LONG INTEGER l, m`;
const becomes = rewrites('check-divisors', declarations);

test('guards integer and fixed divisors', () => {
  becomes('i := i / j', 'i := i / nonzero(j);');
  becomes('x := x / y', 'x := FIXED(16,8)(x / nonzero(y));');
  becomes('i := i / 0', 'i := i / nonzero(0);');
});

test('leaves a safe divisor alone', () => {
  becomes('i := i / 3', 'i := i / 3;');
  becomes('f := f / f', 'f := f / f;');
});

test.run();
