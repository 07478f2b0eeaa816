import { test } from 'uvu';
import { agreeOnEdges } from './longs.js';
import { rewrites } from './lowered.js';

const becomes = rewrites('shift-long-factors', 'LONG INTEGER l, m; INTEGER i');

test('a factor with two bits set is two terms', () => {
  becomes('m := l * 10', 'long_add(long_shift_left(t, 3), long_add(t, t))');
  becomes('m := 3 * l', '{ t := l; long_add(long_add(t, t), long_shift_left(t, 0)) }');
});

test('a negative dividend is raised before it is shifted', () => {
  becomes('m := l / 8', 'IF high(t) < 0 THEN long_add(t, join(0, 7)) ELSE t');
});

test('holds back for other factors and divisors', () => {
  becomes('m := l * 7', 'long_multiply(l, join(0, 7))');
  becomes('m := l / 10', 'long_divide(l, join(0, 10))');
  becomes('m := 8 / l', 'long_divide(join(0, 8),');
});

test('gives what the oracle does', () => {
  agreeOnEdges(['l * 10', '3 * l', 'l * 8589934593', 'l / 1', 'l / 8', 'l / 8589934592']);
});

test.run();
