import { test } from 'uvu';
import { agreeOnEdges } from './longs.js';
import { rewrites } from './lowered.js';

const becomes = rewrites('split-long-tests', 'LONG INTEGER l, m; INTEGER i');

test('the low words decide only a tie, and have no sign', () => {
  becomes('IF l <= m THEN i := 0', '< high(t) OR high(t) = high(t) AND low(t) u<= low(t) THEN');
  becomes('IF l <> m THEN i := 0', '<> high(t) OR low(t) <> low(t) THEN');
});

test('holds back for a test of words', () => {
  becomes('IF i < 3 THEN i := 0', 'IF i < 3 THEN');
});

test('gives what the oracle does', () => {
  const relations = ['=', '<>', '<', '<=', '>', '>='];
  agreeOnEdges(
    relations.map((relation) => `IF l ${relation} m THEN 1 ELSE 0`),
    { pairs: true },
  );
});

test.run();
