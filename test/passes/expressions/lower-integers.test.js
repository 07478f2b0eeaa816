import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = 'INTEGER i, j; LONG INTEGER l, m';
const becomes = rewrites('lower-integers', declarations);

test('INTEGER arithmetic becomes operations on words', () => {
  becomes('i := -j / 2 + 1', 'i := negate(j / 2) + 1;');
});

test('LONG INTEGER arithmetic is left for later', () => {
  becomes('l := -m / 2 + 1', 'l := -(m / 2) + 1;');
});

test.run();
