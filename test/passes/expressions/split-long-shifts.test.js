import { test } from 'uvu';
import { agreeOnEdges } from './longs.js';
import { rewrites } from './lowered.js';

const becomes = rewrites('split-long-shifts', 'LONG INTEGER l, m; INTEGER i');

test('bits cross from one word to the other', () => {
  becomes('m := l SLL 4', 'join((high(t) << 4) | (low(t) >>> 28), low(t) << 4)');
  becomes('m := l SRA 40', 'join(high(t) >> 32, high(t) >> 8)');
});

test('holds back for a count that is not a constant from 0 to 63', () => {
  becomes('m := l SLL i', 'long_shift_left(l, i)');
  becomes('m := l SRL 64', 'long_shift_right(l, 64)');
});

test('gives what the oracle does for every count', () => {
  const counts = Array.from({ length: 64 }, (_, count) => count);
  agreeOnEdges(['SLL', 'SRL', 'SRA'].flatMap((shift) => counts.map((n) => `l ${shift} ${n}`)));
});

test.run();
