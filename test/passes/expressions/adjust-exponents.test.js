import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = 'FLOATING f, g; LONG FLOATING d; INTEGER i, j; LONG INTEGER l, m';
const becomes = rewrites('adjust-exponents', declarations);

test('a power of two is added to the exponent', () => {
  becomes(
    'f := 8 * g',
    'IF ((t & 2147483647) - 8388608) u< 2105540608 THEN t + 25165824 ELSE t * 1090519040',
  );
  becomes(
    'f := g / 2',
    'IF ((t & 2147483647) - 16777216) u< 2122317824 THEN t + -8388608 ELSE t / 1073741824',
  );
});

test('holds back for any other factor, and for a constant dividend', () => {
  becomes('f := g * 3', 'f := g * 1077936128;');
  becomes('f := 2 / g', 'f := 1073741824 / g;');
  becomes('f := g * 0', 'f := g * 0;');
});

test.run();
