import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { isSmallJob, largeSource } from '../../../driver/cli/small-job.ts';
import { workspace } from '../../support/cli.js';

const { path, folder } = workspace({ 'a.cor': 'BEGIN END', 'b.cor': ' '.repeat(largeSource + 1) });

test('running or checking small files is a small job', () => {
  assert.ok(isSmallJob(['run', '-O1', '--stats', path('a.cor')]));
  assert.ok(isSmallJob(['check', '--profile=xgc', path('a.cor')]));
});

test('an interpreter needs the large stack', () => {
  assert.not(isSmallJob(['run', '--engine=interp', path('a.cor')]));
  assert.not(isSmallJob(['run', '--after', 'parse', path('a.cor')]));
  assert.not(isSmallJob(['diff', path('a.cor')]));
});

test('so does a large file, or one that may not be there to read twice', () => {
  for (const file of [path('b.cor'), path('a.cor/c.cor'), folder, '/dev/null', '-']) {
    assert.not(isSmallJob(['run', file]), file);
  }
});

test.run();
