// Every solution that is code is run: programs, passes, and the programs that show planted bugs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { capture } from '../../driver/cli/capture.ts';
import { bugs } from '../planted/bugs.js';
import { plant } from '../planted/plant.js';
import { workspace } from '../support/cli.js';
import { scratchFolder } from '../support/tools.js';

const solutions = 'book/course/solutions';
const read = (path) => readFileSync(path, 'utf8');
const namesIn = (folder, extension) =>
  readdirSync(join(solutions, folder))
    .filter((file) => file.endsWith(extension))
    .map((file) => file.slice(0, -extension.length));
const passFile = (name) => join(process.cwd(), solutions, 'passes', `${name}.ts`);
const replacing = (pass, name) => ['--replace-pass', `${pass}=${passFile(name)}`];

for (const name of namesIn('programs', '.cor')) {
  test(`the program ${name} prints what it should`, () => {
    const path = `${solutions}/programs/${name}`;
    for (const engine of ['interp', 'm68k']) {
      const { status, stdout, stderr } = capture(['run', `--engine=${engine}`, `${path}.cor`]);
      assert.equal([status, stdout, stderr], [0, read(`${path}.out`), ''], engine);
    }
  });
}

for (const name of namesIn('bugs', '.cor')) {
  test(`the program for ${name} shows that bug, and only when it is planted`, () => {
    const bug = bugs.find((each) => each.name === name);
    const path = `${solutions}/bugs/${name}`;
    const input = existsSync(`${path}.in`) ? read(`${path}.in`) : '';
    assert.is(capture(['diff', `${path}.cor`], input).status, 0);
    const faulty = `${bug.pass}=${plant(bug, join(scratchFolder(), 'faulty.ts'))}`;
    const { status, stdout, stderr } = capture(
      ['diff', '--replace-pass', faulty, `${path}.cor`],
      input,
    );
    assert.is(status, 4);
    assert.match(stdout + stderr, `first after the pass ${bug.pass}`);
  });
}

const fullMarks = [
  'check-answers',
  'fall-through',
  'join-blocks',
  'lower-integers',
  'make-two-address',
  'merge-blocks',
];

for (const pass of fullMarks) {
  test(`the solution for ${pass} gets full marks`, () => {
    const { status, stdout } = capture(['grade', pass, passFile(pass), '--count=1', '--no-reduce']);
    assert.is(status, 0, stdout);
  });
}

test("check-answers does not count an inner procedure's ANSWER", () => {
  const { path } = workspace({
    'a.cor': 'BEGIN INTEGER PROCEDURE f; BEGIN INTEGER PROCEDURE g; ANSWER 1; g END; f END',
  });
  const { stderr } = capture([
    'check',
    ...replacing('check-answers', 'check-answers'),
    path('a.cor'),
  ]);
  assert.equal(stderr.match(/has a type, but no ANSWER/g).length, 1);
});

/** These do less than the compiler's own, so they are held to their exercise, not to its cycles. */
const modest = [
  ['number-locally', 'number-values', '(a + b) * (b + a) + (a - b) * (b - a)', /^\+ +\S+ = \S+$/m],
  ['quick-forms', 'peephole', 'IF a > b THEN 5 ELSE b + 3', /^\+ +moveq #5/m],
  [
    'shift-divisions',
    'shift-divisions',
    'a / 8 + b / 8 + 100 * (a - a / 4 * 4)',
    /^\+ +bias\S+ = \S+ & 7/m,
  ],
];

for (const [name, pass, expression, change] of modest) {
  test(`${name} does its rewrite, and keeps the meaning`, () => {
    const { path } = workspace({
      'a.cor': `LIBRARY ("stdio.h66");
        BEGIN INTEGER a, b; a := read integer; b := read integer; print (${expression}) END`,
    });
    const flags = [...replacing(pass, name), path('a.cor')];
    assert.match(capture([`--dump-after=${pass}`, '--dump-diff', ...flags]).stdout, change);
    assert.is(capture(['diff', ...flags], '-9 1000').status, 0);
  });
}

const diffStatus = (pass, name, program) =>
  capture(['diff', ...replacing(pass, name), `${solutions}/programs/${program}.cor`]).status;

test('the hasty folding is wrong for a large product', () => {
  assert.is(diffStatus('fold-constants', 'fold-hastily', 'largest-product'), 4);
});

test('shift-divisions is right on both sides of zero', () => {
  assert.is(diffStatus('shift-divisions', 'shift-divisions', 'quotients-by-eight'), 0);
});

const reportOf = (name, example) =>
  capture(['check', ...replacing('warn-of-dialect', name), `book/examples/${example}.cor`]).stderr;

test('the census counts the sieve', () => {
  assert.is(reportOf('census', 'sieve'), 'Assign: 3\nFor: 2\nCall: 2\n');
});

test('only an assignment of a variable to itself is warned of', () => {
  assert.match(reportOf('self-assignment', 'assigned-to-itself'), /:5:5: warning: .* to itself/);
  assert.is(reportOf('self-assignment', 'swap-and-divide'), '');
});

test('no pass among the solutions is left out of these tests', () => {
  const others = ['fold-hastily', 'census', 'self-assignment'];
  const tested = [...fullMarks, ...modest.map(([name]) => name), ...others];
  assert.equal(namesIn('passes', '.ts').sort(), tested.sort());
});

test('each exercise has a difficulty, and a solution under the same heading', () => {
  const [exercises, answers] = ['exercises', 'solutions'].map((name) =>
    read(`book/course/${name}.md`),
  );
  const headings = answers.match(/^### .*/gm);
  assert.ok(headings.length >= 60);
  assert.equal(exercises.match(/^### .*/gm), headings);
  assert.equal(exercises.match(/^### .*(?=\n\n★)/gm), headings);
});

test.run();
