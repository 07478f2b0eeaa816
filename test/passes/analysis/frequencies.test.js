import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { frequencyOf } from '../../../passes/analysis/frequencies.ts';
import { orientBranches } from '../../../passes/optimise/orient-branches.ts';
import { runOnFlow } from '../../support/flow.js';

test('a loop multiplies, a choice halves, and a failure takes nothing away', () => {
  const { procedures } = runOnFlow(
    [orientBranches],
    `procedure f(x)
     entry:
       goto top
     top:
       if x = 0 goto bad else choose
     choose:
       if x < 0 goto rare else next
     rare:
       goto next
     next:
       if x = 9 goto top else out
     out:
       return
     bad:
       fail division`,
  );
  const labels = ['entry', 'top', 'choose', 'rare', 'next', 'out'];
  assert.equal(labels.map(frequencyOf(procedures[0])), [1, 8, 8, 4, 8, 1]);
});

test.run();
