import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = 'INTEGER i, j; LONG INTEGER l, m';
const becomes = rewrites('lower-word-logic', declarations);

test('logic on words is one operation', () => {
  becomes('i := i MASK j UNION 1 DIFFER j', 'i := ((i & j) | 1) ^ j;');
  becomes('i := j SRA 3', 'i := j >> 3;');
});

test('a count is clamped unless it is sure to be small', () => {
  becomes('i := i SLL j', 'i := i << { t := j; IF t u< 32 THEN t ELSE 32 };');
  becomes('i := i SRL (j MASK 31)', 'i := i >>> (j & 31);');
});

test('LONG logic goes by halves or to a routine', () => {
  becomes('l := l MASK m', 'join(high(t) & high(t), low(t) & low(t))');
  becomes('l := l SLL 3', 'l := long_shift_left(l, 3);');
  becomes(
    'l := l SRA m',
    'l := long_shift_arithmetic(l, { t := m; IF high(t) = 0 THEN low(t) ELSE -1 });',
  );
});

test.run();
