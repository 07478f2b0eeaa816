import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withStdio, workspace } from '../../support/cli.js';

/** A module to use in place of an optional pass. */
const spoiled = (cases) => `
  import { definePass, Flow } from 'coral66/pass';
  export default definePass('multiply-by-constants', Flow, Flow, ${cases});`;

const files = {
  'sum.cor': withStdio(
    'INTEGER n, spare;\nspare := 5;\nn := read integer;\nprint (n + 1);\nnewline',
  ),
  'sum.in': '41',
  'kept.cor': withStdio('INTEGER ARRAY a[0:3]; a[read integer] := 4; print (a[0])'),
  'unset.cor': withStdio('PROCEDURE p; BEGIN INTEGER n;\nprint (n) END; p'),
  'address.cor': withStdio('INTEGER ARRAY a[0:1]; a[read integer] := LOCATION(a[0]); print (a[0])'),
  'endless.cor': 'BEGIN again: GOTO again END',
  'two.ts': spoiled(
    '{ Binary: (node) => (node.right === 1 && !node.span.file.builtIn ? { ' +
      '...node, right: 2 as number } : node) }',
  ),
  'store.js': spoiled('{ Store: (node) => (node.value === 4 ? { ...node, value: 5 } : node) }'),
  'throws.js': spoiled("{ Binary() { console.log('here', 1); throw new Error('oh dear'); } }"),
  'alien.js': spoiled(
    "{ Binary: (node) => (node.span.file.builtIn ? node : { ...node, kind: 'Ternary' }) }",
  ),
  'mutates.js': spoiled('{ Binary(node) { node.right = 0; return node; } }'),
  'empty.js': '',
  'broken.js': 'export default (',
};
const { coral66, path } = workspace(files);
const using = (file) => `--replace-pass multiply-by-constants=${file}`;

test('diff agrees after every pass, and takes NAME.in for want of other input', () => {
  assert.equal(coral66('diff --each-pass sum.cor'), {
    status: 0,
    stdout: 'the oracle and the 68000 code agree\n',
    stderr: '',
  });
});

test('diff names the pass, the first wrong value and the change', () => {
  const { status, stdout } = coral66(`diff ${using('two.ts')} sum.cor`);
  assert.is(status, 4);
  assert.match(
    stdout,
    'after the pass multiply-by-constants: line 1 of the output is "43", and should be "42"',
  );
  assert.match(stdout, /\n- .* \+ 1\n\+ .* \+ 2\n/);
});

test('diff sees a fault that only the final data shows', () => {
  assert.match(
    coral66(`diff ${using('store.js')} kept.cor`, '2').stdout,
    'the word at a.1+8 is 0x00000005, and should be 0x00000004',
  );
});

test('undefined behaviour is reported with its place, and is no disagreement', () => {
  const { status, stderr } = coral66('diff unset.cor');
  assert.is(status, 3);
  assert.match(stderr, /^unset.cor:4:8: error: undefined behaviour: .*not been set/);
  assert.match(coral66('diff --max-steps 100 endless.cor').stderr, 'did not finish');
});

test('an address may be kept, but not printed', () => {
  assert.is(coral66('diff address.cor', '1').status, 0);
  assert.match(coral66('diff address.cor', '0').stderr, 'depends on where data lies');
});

test('a pass that fails is named, with status 70', () => {
  const failure = (file) => coral66(`${using(file)} sum.cor`);
  assert.is(failure('throws.js').status, 70);
  assert.match(failure('throws.js').stderr, /^here 1\n.*multiply-by-constants failed: oh dear\n$/);
  assert.match(failure('alien.js').stderr, /Ternary from sum.cor:6:8 is not a form of Flow/);
  assert.match(failure('mutates.js').stderr, /read only/);
  assert.match(
    coral66(`diff ${using('throws.js')} sum.cor`).stdout,
    'multiply-by-constants: oh dear',
  );
});

test('a module that is no pass, or is the wrong one, is wrong usage', () => {
  assert.match(coral66(`${using('empty.js')} sum.cor`).stderr, 'exports no pass');
  assert.match(coral66(`${using('broken.js')} sum.cor`).stderr, 'cannot load broken.js');
  assert.match(
    coral66('--replace-pass peephole=two.ts sum.cor').stderr,
    'must go from Framed to Framed',
  );
});

test('reduce keeps the fault and drops the rest', () => {
  const { stdout } = coral66(`reduce ${using('two.ts')} sum.cor`);
  assert.match(stdout, '+ 1');
  assert.not.match(stdout, /spare|newline/);
  assert.match(coral66('reduce sum.cor').stderr, 'nothing to reduce');
});

test('random programs agree', () => {
  assert.match(
    coral66('fuzz --seed 1 --count 60 --verify').stdout,
    /^60 programs, 0 disagreements, 0 set aside/,
  );
  assert.match(
    coral66('fuzz --seed 100 --count 6 --each-pass').stdout,
    /^6 programs, 0 disagreements, 0 set aside/,
  );
});

test('fuzz saves a failure, reduced, under its seed', () => {
  const { status, stdout } = coral66(`fuzz --seed 9 --count 1 ${using('throws.js')} -o found`);
  assert.is(status, 4);
  assert.match(stdout, 'seed 9: the pass multiply-by-constants is at fault');
  assert.match(readFileSync(path('found/seed-9.cor'), 'utf8'), 'seed 9');
});

test.run();
