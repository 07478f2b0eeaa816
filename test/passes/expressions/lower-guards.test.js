import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = 'LONG FIXED(40,0) v; FIXED(8,0) x; INTEGER i, j; LONG INTEGER l, m';
const becomes = rewrites('lower-guards', declarations);

test('a divisor is tested after both operands are evaluated', () => {
  becomes('i := i / j', 'i := i / { t := j; IF t = 0 THEN FAIL division; t };');
  becomes('l := l / m', '{ t := m; IF long_compare(t, join(0, 0)) = 0 THEN FAIL division; t }');
});

test('a range is tested at both ends, as far as the width reaches', () => {
  becomes('x := i', '{ t := i; IF t < -128 OR t > 127 THEN FAIL fixed; t }', { checks: true });
  becomes('v := i', 'IF t < -2147483648 OR t > 2147483647 THEN FAIL fixed;', { checks: true });
});

test.run();
