import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { passNames } from '../../../driver/api.ts';
import { withStdio, workspace } from '../../support/cli.js';
import { testWith } from '../../support/tools.js';

const files = {
  'exit.cor': withStdio('INTEGER i;\nFOR i := 1 STEP 1 UNTIL read integer DO print (i);\nexit (7)'),
  'endless.cor': withStdio('again: print (1); GOTO again'),
  'wild.cor': withStdio('print ([read integer])'),
  'long-sum.cor': withStdio(
    `DEFINE ten (x) "x + x + x + x + x + x + x + x + x + x";\nINTEGER i;\ni := read integer;
    print (ten (ten (ten (ten (i)))))`,
  ),
  'deep.cor': withStdio(
    'INTEGER RECURSIVE d (VALUE INTEGER n); ANSWER IF n = 0 THEN 0 ELSE d (n ' +
      '- 1) DIFFER n;\nprint (d (read integer))',
  ),
};
const { coral66, folder, path } = workspace(files);
const built = (command, input) =>
  spawnSync('sh', ['-c', `node ${resolve('dist/coral66.js')} ${command}`], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });

test('the output of every pass can be run', () => {
  for (const name of passNames) {
    assert.equal(
      coral66(`run --after=${name} exit.cor`, '3'),
      { status: 7, stdout: '123', stderr: '' },
      name,
    );
  }
});

test('a small file that needs the large stack gets it, and its input too', () => {
  const { status, stdout, stderr } = built('run -O0 long-sum.cor', '3');
  assert.equal([status, stdout, stderr], [0, '30000', '']);
});

test('--max-steps stops every engine', () => {
  for (const engine of [
    '--engine=m68k',
    '--engine=interp',
    '--after=build-flow',
    '--after=peephole',
  ]) {
    const { status, stderr } = coral66(`run ${engine} --max-steps 500 endless.cor`);
    assert.equal([status, stderr], [3, 'run-time error: the program has used all its steps\n']);
  }
});

test('a bad address is reported with its line', () => {
  assert.match(
    coral66('run wild.cor', '1').stderr,
    /^wild.cor:3: run-time error: address 0x00000004 is outside memory/,
  );
});

test('--stats, --trace and --profile-cycles account for the same cycles', () => {
  const total = (text, pattern) =>
    [...text.matchAll(pattern)].reduce((sum, [, n]) => sum + Number(n), 0);
  const cycles = total(
    coral66('run --stats exit.cor', '3').stderr,
    /^cycles: (\d+)\ncode bytes: \d+$/gm,
  );
  const profile = coral66('run --profile-cycles exit.cor', '3').stderr;
  assert.ok(cycles > 0);
  assert.is(total(coral66('run --trace exit.cor', '3').stderr, /^\w{6} +(\d+) /gm), cycles);
  assert.is(total(profile, /^ +(\d+) /gm), 2 * cycles);
  assert.match(profile, /% {2}exit.cor:4 {2}FOR i/);
  assert.match(coral66('run --engine=interp --stats exit.cor').stderr, /^steps: \d+$/m);
  assert.is(coral66('run --engine=interp --trace exit.cor').status, 2);
});

test('a damaged executable is refused', () => {
  coral66('exit.cor -o whole');
  writeFileSync(path('cut'), readFileSync(path('whole')).subarray(0, 60));
  assert.match(coral66('run cut').stderr, /error: cannot run cut/);
  assert.is(coral66('run --engine=interp whole').status, 2);
});

test('the oracle recurses 100,000 deep', () => {
  const { stdout, status } = built('run --engine=interp deep.cor', '100000');
  assert.equal([stdout, status], ['100000', 0]);
});

test('a closed pipe ends the run quietly', () => {
  const { stdout, stderr } = built('run endless.cor | head -c 3');
  assert.equal([stdout, stderr], ['111', '']);
});

testWith(
  test,
  ['qemu-m68k'],
  'QEMU gives the status, and tells the two kinds of bad address apart',
  () => {
    assert.is(built('run --engine=qemu exit.cor', '2').status, 7);
    assert.match(built('run --engine=qemu wild.cor', '1').stderr, 'outside memory');
    assert.match(built('run --engine=qemu deep.cor', '-1').stderr, 'stack overflow');
    assert.match(coral66('diff --qemu exit.cor', '2').stdout, 'agree');
  },
);

test.run();
