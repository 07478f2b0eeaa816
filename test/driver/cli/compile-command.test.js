import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { passNames } from '../../../driver/api.ts';
import { withStdio, workspace } from '../../support/cli.js';
import { testWith } from '../../support/tools.js';

const answer = withStdio('INTEGER n; n := read integer;\nprint (n * 6); newline');
const files = {
  'a.cor': answer,
  'bad.cor': 'BEGIN x := 1 END',
  'folder/x': '',
  'zeros.cor': 'a\0b',
};

function assertRefuses(command, status, pattern, given = files) {
  const result = workspace(given).coral66(command);
  assert.is(result.status, status, result.stderr);
  assert.match(result.stderr, pattern);
  assert.not.match(result.stderr, /\n\s+at /);
}

test('an executable is written, and can then be run', () => {
  const { coral66 } = workspace(files);
  assert.is(coral66('a.cor').status, 0);
  const { stdout, stderr } = coral66('run --stats a.out', '7');
  assert.is(stdout, '42\n');
  assert.is(stderr, coral66('run --stats a.cor', '7').stderr);
});

test('-S and -c name their output after the source, and -o - is standard output', () => {
  const { coral66, path } = workspace(files);
  coral66('-S a.cor');
  coral66('-c a.cor');
  assert.is(coral66('-S a.cor -o -').stdout, readFileSync(path('a.s'), 'utf8'));
  assert.is(coral66('run a.o', '2').stdout, '12\n');
});

testWith(
  test,
  ['m68k-linux-gnu-as', 'm68k-linux-gnu-ld', 'qemu-m68k'],
  '-S goes through the GNU tools',
  () => {
    const body =
      'FLOATING x; port := read integer; x := port / 4; print (x); print (1 / (port - 6))';
    const { coral66, folder } = workspace({
      'a.cor': withStdio(body, 'ABSOLUTE (INTEGER port/5242880);\n'),
    });
    const tool = (name, ...words) =>
      spawnSync(name, words, { cwd: folder, input: '6', encoding: 'utf8' });
    for (const level of ['-O0', '-O2']) {
      coral66(`-S -g ${level} a.cor`);
      assert.is(tool('m68k-linux-gnu-as', '-m68000', 'a.s', '-o', 'a.o').stderr, '');
      assert.is(tool('m68k-linux-gnu-ld', 'a.o', '-o', 'a').stderr, '');
      const { stdout, stderr, status } = tool('qemu-m68k', '-cpu', 'm68000', 'a');
      assert.equal(
        [stdout, stderr, status],
        ['1.5', 'a.cor:4: run-time error: division by zero\n', 3],
      );
    }
  },
);

test('--list-passes names each pass once, first on its line', () => {
  const lines = workspace().coral66('--list-passes').stdout.trimEnd().split('\n');
  assert.equal(
    lines.map((line) => line.split(' ')[0]),
    passNames,
  );
  assert.match(
    lines.find((line) => line.startsWith('peephole')),
    /Framed -> Framed +from -O1, optional/,
  );
});

test('dumps are the same on every run, and are headed when there are several', () => {
  const { coral66 } = workspace(files);
  const all = coral66('--dump-after=all --verify a.cor').stdout;
  assert.is(all, coral66('--dump-after=all a.cor').stdout);
  for (const name of passNames) assert.ok(all.includes(`=== after ${name} ===`), name);
  assert.equal(coral66('--dump-after=peephole,scan a.cor').stdout.match(/=== .*/g), [
    '=== after scan ===',
    '=== after peephole ===',
  ]);
  assert.match(coral66('--dump-after=scan a.cor').stdout, 'n := readinteger ;');
});

test('--dump-diff shows what changed, and --dump-library the rest', () => {
  const { coral66 } = workspace(files);
  assert.match(
    coral66('--dump-after=specialise-print --dump-diff a.cor').stdout,
    /- +coral\.print\(.*\n\+ +coral\.printinteger\(/,
  );
  assert.is(coral66('--dump-after=peephole --dump-diff -O0 a.cor').stdout, '(no change)\n');
  assert.not.match(coral66('--dump-after=link-library a.cor').stdout, 'PROCEDURE coral.newline');
  assert.match(
    coral66('--dump-after=link-library --dump-library a.cor').stdout,
    'PROCEDURE coral.newline',
  );
});

test('--dump-format=dot draws trees, flow graphs and interference', () => {
  const { coral66 } = workspace({
    'a.cor': withStdio('INTEGER i; FOR i := 1 STEP 1 UNTIL 2.5 DO print (i)'),
  });
  const dot = (pass) => coral66(`-O0 --dump-format=dot --dump-after=${pass} a.cor`).stdout;
  assert.match(dot('parse'), /\[label="Number 2.5"\]/);
  assert.match(dot('build-flow'), /"segment.1 entry" -> "segment.1 loop.1"/);
  assert.match(dot('find-liveness'), 'shape=ellipse');
  assert.match(dot('relax-branches'), /"segment.1 entry" -> "segment.1 loop.1"/);
});

test('--listing puts each instruction and its cycles under its source line', () => {
  const { coral66, path } = workspace(files);
  assert.match(
    coral66('--listing -O0 a.cor').stdout,
    /\| a.cor:4 {2}print \(n \* 6\); newline\n +[0-9a-f]{6} +20 {2}move.l n.1,/,
  );
  assert.not.ok(existsSync(path('a.out')));
});

test('--time-passes gives a time for each pass', () => {
  assert.match(
    workspace(files).coral66('--time-passes a.cor').stderr,
    /[\d.]+ ms {2}allocate-registers\n/,
  );
});

test('check reports, and needs nothing that is defined elsewhere', () => {
  const { coral66, folder } = workspace({
    'a.cor': 'COMMON (PROCEDURE p); EXTERNAL (PROCEDURE q); BEGIN p; q END',
  });
  assert.equal(coral66('check a.cor'), { status: 0, stdout: '', stderr: '' });
  assert.equal(readdirSync(folder), ['a.cor']);
  assertRefuses('check bad.cor', 1, /^bad.cor:1:7: error: 'x' is not declared/);
});

test('bad files are refused in plain words', () => {
  assertRefuses('none.cor', 1, /cannot read none.cor: no such file/);
  assertRefuses('folder', 1, /it is a folder/);
  assertRefuses('zeros.cor', 1, /binary file/);
  assertRefuses('cut.o', 1, /cut.o: .*damaged/, { 'cut.o': '\x7fELF\x01\x02\x01' });
  assertRefuses('a.cor', 1, /^a.cor:1:21: error: .*'q'/, {
    'a.cor': 'EXTERNAL (PROCEDURE q); BEGIN q END',
  });
});

test('wrong usage has status 2, and says what is right', () => {
  assertRefuses('', 2, /no file/);
  assertRefuses('a.cor --nonsense', 2, /unknown option/);
  assertRefuses('a.cor -O3', 2, /0, 1, 2/);
  assertRefuses('a.cor --dump-after=peephole-pass', 2, /is it peephole/);
  assertRefuses('a.cor --skip-pass=parse', 2, /parse cannot be skipped/);
  assertRefuses('a.cor --profile=dec', 2, /official, extended, xgc/);
  assertRefuses('a.cor --set colour=red', 2, /the settings are addressing, /);
  assertRefuses('a.cor --set strings=pascal', 2, /counted, c/);
  assertRefuses('a.cor --set strings', 2, /'='/);
  assertRefuses('a.cor --profile=none.json', 2, /no profile file/);
  assertRefuses('a.cor --profile=p.json', 2, /not a JSON profile/, { ...files, 'p.json': '[]' });
  assertRefuses('a.cor -o nowhere/out', 2, /cannot write nowhere\/out/);
  assertRefuses('-S x.o', 2, /only be linked or run/, { 'x.o': '\x7fELF' });
});

test('an output never overwrites an input, included ones too', () => {
  assertRefuses('a.cor -o ./a.cor', 2, /would overwrite the input a.cor/);
  assertRefuses('a.cor -o h.h66', 2, /would overwrite/, {
    'a.cor': 'INCLUDE "h.h66" BEGIN END',
    'h.h66': '',
  });
});

test('a failed compilation leaves an earlier output as it was', () => {
  const { coral66, path } = workspace({ ...files, out: 'earlier' });
  assert.is(coral66('bad.cor -o out').status, 1);
  assert.is(readFileSync(path('out'), 'utf8'), 'earlier');
});

test('a profile file, --set and -I all reach the compiler', () => {
  const body = 'INTEGER a, b; print (LOCATION(b) - LOCATION(a) + n)';
  const source = withStdio(body, 'INCLUDE "n.h66"');
  const { coral66 } = workspace({
    'a.cor': source,
    'inc/n.h66': 'DEFINE n "10";',
    'p.json': '{"base": "official", "include": true, "addressing": "byte"}',
  });
  assert.is(coral66('run a.cor -I inc --profile=p.json').stdout, '14');
  assert.is(coral66('run a.cor -I inc --profile=p.json --set addressing=word').stdout, '11');
});

test('no string or file name can inject assembly', () => {
  const name = 'x";nop;.error"y.cor';
  const { coral66 } = workspace({
    [name]: withStdio('print string ("a\\"\\n.error;|"); print (1 / read integer)'),
  });
  const { stdout, stderr } = coral66(`run -g ${name}`, '0');
  assert.equal([stdout, stderr], ['a"\n.error;|', `${name}:3: run-time error: division by zero\n`]);
});

test.run();
