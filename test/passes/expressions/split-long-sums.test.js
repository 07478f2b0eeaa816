import { test } from 'uvu';
import { agreeOnEdges } from './longs.js';
import { rewrites } from './lowered.js';

const becomes = rewrites('split-long-sums', 'LONG INTEGER l, m; INTEGER i');

test('a carry or a borrow is found by comparing', () => {
  becomes('m := l + m', 'join(IF t u< low(t) THEN t + 1 ELSE t, t)');
  becomes('m := l - m', 'join(IF t u> low(t) THEN t - 1 ELSE t, t)');
});

test('holds back for other routines', () => {
  becomes('m := l * m', 'm := long_multiply(l, m)');
});

test('gives what the oracle does', () => {
  agreeOnEdges(['l + m', 'l - m', '-l', 'l + j'], { pairs: true });
});

test.run();
