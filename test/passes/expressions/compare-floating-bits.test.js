import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = 'FLOATING f, g; LONG FLOATING d; INTEGER i, j; LONG INTEGER l, m';
const becomes = rewrites('compare-floating-bits', declarations);

test('equality is of bits, except for the two zeros', () => {
  becomes('IF f = 1 THEN i := 0', 'IF f = 1065353216 THEN');
  becomes('IF f <> 0 THEN i := 0', 'IF (f & 2147483647) <> 0 THEN');
});

test('an order is a range of bits without the NaNs', () => {
  becomes('IF f > 0 THEN i := 0', 'IF (f - 1) u< 2139095040 THEN');
  becomes('IF 0 < f THEN i := 0', 'IF (f - 1) u< 2139095040 THEN');
  becomes('IF f < 0 THEN i := 0', 'IF ((f ^ -2147483648) - 1) u< 2139095040 THEN');
  becomes('IF f < 1 THEN i := 0', 'IF { t := f; t } < 1065353216 AND t u<= -8388608 THEN');
});

test('holds back without a constant, or for LONG FLOATING', () => {
  becomes('IF f < g THEN i := 0', 'IF f < g THEN');
  becomes('IF d < 0 THEN i := 0', 'IF d < join(0, 0) THEN');
});

test.run();
