import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sourceOfPass } from '../../../driver/cli/package-files.ts';
import { workspace } from '../../support/cli.js';

const module = (body) => `import { defineTranslation, Framed } from 'coral66/pass';
  export default defineTranslation('peephole', Framed, Framed, (program) => { ${body} });`;

const { coral66, path } = workspace({
  'endless.js': module('for (;;);'),
  'exits.js': module('process.exit(0);'),
  'junk.js': module('return 7;'),
  'idle.js': module('return program;'),
  'broken.js': 'export default (',
});

function marks(pass, file, flags = '--count 2') {
  const { status, stdout } = coral66(`grade ${pass} ${file} --json ${flags}`);
  const result = JSON.parse(stdout);
  assert.is(status, result.marks === result.outOf ? 0 : 1);
  return result;
}

test('a skeleton holds the task and the cases that must be written', () => {
  const { stdout } = coral66('exercise desugar-for');
  assert.match(stdout, 'Rewrites a FOR statement');
  assert.match(stdout, "export default definePass('desugar-for', WellTyped, Loopless");
  assert.match(stdout, '// For { variable: reference, elements: forElement[], body: statement }');
  assert.match(coral66('exercise check-answers').stdout, 'defineCheck(');
  assert.match(coral66('exercise parse').stdout, 'defineTranslation(');
});

test('a skeleton never overwrites work', () => {
  writeFileSync(path('mine.ts'), 'work');
  assert.is(coral66('exercise parse -o mine.ts').status, 2);
  assert.is(readFileSync(path('mine.ts'), 'utf8'), 'work');
});

for (const pass of ['check-recursion', 'desugar-for', 'peephole']) {
  test(`the reference ${pass} gets full marks, and its skeleton does not`, () => {
    assert.is(marks(pass, sourceOfPass(pass).path).marks, 100);
    coral66(`exercise ${pass} -o ${pass}.ts`);
    assert.ok(marks(pass, `${pass}.ts`, '--count 0').marks <= 50);
  });
}

test('an optimisation is told what it saves', () => {
  const { cyclesSaved } = marks('peephole', 'idle.js');
  assert.is(cyclesSaved.student, 0);
  assert.ok(cyclesSaved.reference > 0);
  assert.match(
    coral66('grade peephole idle.js --count 0').stdout,
    /cycles saved: 0; .*\npeephole: 50\/100/,
  );
});

test('a submission that misbehaves is marked, not fatal', () => {
  const failure = (file) => {
    const result = marks('peephole', file, '--count 0 --timeout 1');
    assert.is(result.marks, 0);
    return result.failure.message;
  };
  assert.match(failure('endless.js'), 'did not end within 1 seconds');
  assert.match(failure('exits.js'), 'process.exit');
  assert.match(failure('junk.js'), 'holds no program');
  assert.match(failure('broken.js'), 'cannot load');
});

test.run();
