import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseFlags } from '../../book/playground/flags.ts';
import { rowsFrom } from '../../book/playground/pointing.ts';
import { replyTo } from '../../book/playground/worker/answers.ts';
import { dump } from '../../driver/dump.ts';
import { planOf } from '../../driver/plan.ts';

const program = (body) => `LIBRARY ("stdio.h66");\nBEGIN INTEGER i, n;\n${body}\nEND`;
const summing = program('FOR i := 1 STEP 1 UNTIL read integer DO\n  n := n + i;\nprint (n)');

const jobFor = (source, flags = '', input = '4') => ({
  source,
  input,
  settings: parseFlags(flags).settings,
  files: [['seven.h66', 'DEFINE seven "7";']],
});

function ask(topic, job, more) {
  const { answer, failure } = replyTo(topic, { job, ...more });
  assert.is(failure, undefined);
  return answer;
}

function survey(job) {
  let found = ask('survey', job);
  while (!found.isFinished) found = ask('survey', job);
  return found;
}

test('a view is the dump of the command line, with what went and came marked', () => {
  const { rows } = ask('view', jobFor(summing), { label: 'desugar-for' }).dump;
  const without = (sign) => rows.filter(({ mark }) => mark !== sign).map(({ text }) => text);
  assert.is(`${without('-').join('\n')}\n`, dump(summing, 'desugar-for'));
  assert.match(rows.find(({ mark }) => mark === '-').text, 'FOR i.1');
  assert.is(rows.find(({ text }) => text.includes('n.1 + i.1')).mark, ' ');
});

test('a pass into another family of languages is not compared', () => {
  const found = ask('view', jobFor(summing), { label: 'build-flow' }).dump;
  assert.equal([found.syntax, found.isCompared], ['flow', false]);
  assert.ok(found.rows.every(({ mark }) => mark === ' '));
});

test('with -c, the view is that of an object', () => {
  const source = 'COMMON (PROCEDURE p); BEGIN PROCEDURE p; BEGIN END; END';
  const { rows } = ask('view', jobFor(source, '-c'), { label: 'assemble' }).dump;
  const text = rows.map((row) => `${row.text}\n`).join('');
  assert.is(text, dump(source, 'relax-branches', { linking: 'object' }));
  assert.is.not(text, dump(source, 'relax-branches'));
});

test('the survey covers the plan, and finds the idle passes', () => {
  const { changed } = survey(jobFor(summing, '-O1'));
  assert.equal([...changed.keys()], [...planOf({ level: 1 }).map((s) => s.label), 'assemble']);
  assert.equal([changed.get('desugar-for'), changed.get('lower-table-fields')], [true, false]);
});

test('errors have their places, and the passes before them can still be seen', () => {
  const job = jobFor(program('n := m;\nk := 1'));
  const { dump: late, problems } = ask('view', job, { label: 'assemble' });
  assert.is(late, undefined);
  assert.equal(
    problems.map(({ place }) => job.source.slice(place.from, place.to)),
    ['m', 'k'],
  );
  assert.ok(ask('view', job, { label: 'parse' }).dump);
});

test("the assembler's errors and bad settings are problems too", () => {
  const [inCode] = survey(jobFor(program('CODE BEGIN "fly %%d0" END'))).problems;
  assert.equal([inCode.severity, inCode.place.line], ['error', 3]);
  assert.match(survey(jobFor(summing, '--set a=b')).problems[0].message, "no setting 'a'");
});

test('pointing picks the narrowest piece of source, and notes the rest of the line', () => {
  const row = (from, to, line) => ({ place: { from, to, line } });
  const rows = [row(0, 50, 1), row(10, 20, 2), {}, row(14, 16, 2), row(22, 40, 3)];
  assert.equal(rowsFrom(rows, 15, 2), { exact: [3], near: [1, 3] });
  assert.equal(rowsFrom(rows, 9, 2), { exact: [], near: [1, 3] });
  assert.equal(rowsFrom(rows, 35, 4), { exact: [4], near: [] });
});

test('both engines read the input, and agree', () => {
  const job = jobFor(summing);
  const [oracle, machine] = [ask('interpret', job), ask('emulate', job)];
  assert.equal([oracle.stdout, machine.stdout], ['10', '10']);
  assert.is(ask('judge', job, { oracleSteps: oracle.steps }).kind, 'agree');
  assert.ok(machine.cycles < ask('emulate', jobFor(summing, '-O0')).cycles);
});

test("a program can include one of the book's files", () => {
  assert.is(ask('interpret', jobFor(program('INCLUDE "seven.h66"; print (seven)'))).stdout, '7');
});

test('undefined behaviour is the verdict', () => {
  const job = jobFor(program('INTEGER ARRAY a[1:2]; a[99999 * read integer] := 1'));
  const { kind, message } = ask('judge', job, { oracleSteps: ask('interpret', job).steps });
  assert.is(kind, 'undefined');
  assert.match(message, /^program.cor:3:\d+: error: undefined behaviour/);
});

test('a program that prints for ever is cut short', () => {
  const job = jobFor(program(`again: print string ("${'x'.repeat(200)}"); GOTO again`));
  for (const topic of ['interpret', 'emulate']) {
    const { stdout, isCutShort } = ask(topic, job);
    assert.equal([stdout.length, isCutShort], [100_000, true]);
  }
});

test('the 68000 steps by instruction and by line, and back', () => {
  const job = jobFor(summing, '-O0');
  const make = (move) => ask('step', job, { move });
  const start = make('start');
  assert.is(make('instruction').steps, start.steps + 1);
  assert.equal(make('back'), start);
  assert.is(make({ toLine: 4 }).place.line, 4);
  assert.is(make('line').place.line, 3);
  assert.match(replyTo('step', { job, move: { toLine: 1 } }).failure, 'No instruction comes from');
  assert.is(make({ toLine: 5 }).ending, undefined);
  const { ending, output, cycles } = make({ toLine: 4 });
  assert.equal([ending, output], ['Ended with exit status 0.', '10']);
  assert.is(cycles, ask('emulate', job).cycles);
});

test.run();
