import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { verify } from '../../../passes/framework/verify.ts';
import { Ssa } from '../../../passes/languages/ssa.ts';
import { parseFlow } from '../../support/flow.js';

const complaint = (...lines) =>
  verify(Ssa, parseFlow(['procedure f(x)', 'entry:', ...lines].join('\n'), true))?.message;
const diamond = ['if x = 0 goto arm else join', 'arm:', 'y = x + 1', 'goto join', 'join:'];

test('a phi brings a value out of an arm', () => {
  assert.is(complaint(...diamond, 'z = phi(entry: 0, arm: y)', 'return z'), undefined);
});

test('each way of breaking SSA form is named', () => {
  assert.is(complaint('x = 1', 'return'), 'sets x a second time');
  assert.is(complaint(...diamond, 'return y'), 'uses y where it may not be set');
  assert.match(complaint(...diamond, 'z = phi(arm: y)', 'return'), 'one value from each way');
  assert.match(complaint(...diamond, 'z = phi(entry: y, arm: y)', 'return'), 'one value from');
  assert.is(complaint('return', 'lost:', 'return'), 'cannot be reached');
});

test.run();
