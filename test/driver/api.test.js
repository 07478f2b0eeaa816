import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as api from '../../driver/api.ts';
import * as passApi from '../../driver/pass-api.ts';
import { allSteps } from '../../driver/plan.ts';
import { withStdio } from '../support/cli.js';

const source = withStdio('print (read integer / 2); print string ("é")');

test('run and interpret give the same result', () => {
  const expected = { stdout: '21é', stderr: '', status: 0 };
  const { cycles, codeBytes, ...result } = api.run(source, { input: '42' });
  assert.equal(result, expected);
  assert.ok(cycles > 0 && codeBytes > 0);
  assert.equal(api.interpret(source, { input: '42' }), expected);
  assert.equal(api.interpret(source, { input: '42', after: 'allocate-registers' }), expected);
  assert.equal(api.diff(source, { input: '42' }), { kind: 'agree', cycles });
});

test('compile gives an executable, an object or text', () => {
  const object = api.compile(source, { emit: 'object' }).output;
  assert.is(api.run([{ name: 'a.o', contents: object }], { input: '8' }).stdout, '4é');
  assert.equal([...api.compile(source).output.subarray(0, 4)], [0x7f, 69, 76, 70]);
  assert.match(api.compile(source, { emit: 'assembly' }).output, '_start:');
  assert.match(api.dump(source, 'parse'), 'print(readinteger / 2);');
});

test('errors come as exceptions that hold their diagnostics', () => {
  assert.throws(
    () => api.compile('BEGIN x END'),
    (e) => e instanceof api.CompileError && e.diagnostics[0].section === '3.5',
  );
  assert.throws(
    () => api.compile(source, { level: 5 }),
    (e) => e instanceof api.UsageError,
  );
});

test('what has been exported stays exported', () => {
  assert.equal(Object.keys(api).sort(), [
    'CompileError',
    'CompilerBug',
    'UsageError',
    'compile',
    'diff',
    'dump',
    'interpret',
    'passNames',
    'run',
  ]);
});

test('every language of the pipeline can be imported under its own name', () => {
  const exported = new Map(Object.entries(passApi));
  for (const { pass } of allSteps) assert.is(exported.get(pass.to.name), pass.to, pass.name);
});

test('diff does not mind where each engine puts the heap', () => {
  const hungry = `ABSOLUTE (INTEGER low / HEX(100000));
    EXTERNAL (INTEGER PROCEDURE malloc (VALUE INTEGER); PROCEDURE free (VALUE INTEGER));
    BEGIN low := 1; free (malloc (2000000)) END`;
  assert.is(api.diff(hungry).kind, 'agree');
});

test('what is not a program, or not a kind of output, is wrong usage', () => {
  const isUsage = (thrown) => thrown instanceof api.UsageError && thrown.name === 'UsageError';
  for (const wrong of [undefined, [], ['BEGIN END'], [{ name: 'a.cor' }], new Uint8Array(1)]) {
    assert.throws(() => api.run(wrong), isUsage);
  }
  assert.throws(() => api.compile(source, { emit: 'tape' }), isUsage);
});

test.run();
