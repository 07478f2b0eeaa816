// The benchmarks print what their twins in C print, and a wrong run is never given figures.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compile, run } from '../../driver/api.ts';
import { benchmarksIn, runChecked } from './report/cycles.js';

const benchmarks = benchmarksIn('test/bench/programs');

for (const { name, sources, input, output } of benchmarks) {
  test(`${name} prints its output`, () => {
    assert.is(run(sources, { input }).stdout, output);
  });
}

test('a wrong output stops the measurement', () => {
  const { output: elf } = compile('LIBRARY ("stdio.h66"); BEGIN print (7) END');
  assert.throws(() => runChecked(benchmarks[0], elf, 'a test'), /goes wrong with a test/);
});

test.run();
