import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { memoryHost } from '../../../driver/hosts.ts';
import { interpretFlow } from '../../../interp/flow/interpret.ts';
import { demoteTemporaries } from '../../../passes/optimise/demote-temporaries.ts';
import { runOnFlow } from '../../support/flow.js';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

/** Sets 70 temporaries, goes through some blocks, and exits with their sum. */
const program = (blocks) => `exported procedure __coral_main()
  entry:
    ${lines(70, (i) => `v${i} = ${i}`)}
    ${lines(blocks, (i) => `goto b${i}\nb${i}:`)}
    sum = 0
    ${lines(70, (i) => `sum = sum + v${i}`)}
    call @__coral_linux(1, sum)
    return`;

test('gives slots to all but 64 of the long-lived, and keeps their values', () => {
  const demoted = runOnFlow([demoteTemporaries], program(120));
  assert.is(demoted.procedures[0].slots.length, 6);
  assert.is(interpretFlow(demoted, { host: memoryHost() }).ending.status, ((69 * 70) / 2) % 256);
});

test('leaves those whose lives are short', () => {
  assert.equal(runOnFlow([demoteTemporaries], program(50)).procedures[0].slots, []);
});

test.run();
