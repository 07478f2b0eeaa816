import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { translate } from '../../../driver/translate.ts';
import { verify } from '../../../passes/framework/verify.ts';
import { Worded } from '../../../passes/languages/expression-steps.ts';
import { rewrites } from './lowered.js';

const declarations = 'INTEGER i, j; LONG INTEGER l, m';
const becomes = rewrites('lower-integers', declarations);

test('INTEGER arithmetic becomes operations on words', () => {
  becomes('i := -j / 2 + 1', 'i := negate(j / 2) + 1;');
});

test('LONG INTEGER arithmetic is left for later', () => {
  becomes('l := -m / 2 + 1', 'l := -(m / 2) + 1;');
});

test('--verify notices INTEGER arithmetic that is left behind', () => {
  const { stage } = translate('BEGIN INTEGER i; i := i + i END', { until: 'lower-floating' });
  assert.is(verify(Worded, stage.program).node.kind, 'Operation');
});

test.run();
