import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withStdio, workspace } from '../support/cli.js';
import { testWith } from '../support/tools.js';

const common = 'COMMON (INTEGER total, count; LABEL out; PROCEDURE add (INTEGER ARRAY));\n';
const files = {
  'main.cor': withStdio(
    'INTEGER ARRAY a[5:6] := 3, 4; add (a); print (0); out: print (total); ' +
      'print (count); print (read integer)',
    `${common}main\n`,
  ),
  'add.cor': withStdio(
    'PROCEDURE add (INTEGER ARRAY v); BEGIN total := total + v[5] * v[6] + ' +
      'read integer; GOTO out END; print (9)',
    common.replace('count', 'count := 100, 2'),
  ),
  'other.cor': 'COMMON (FLOATING total, count); BEGIN total := 1 END',
  'preset.cor': 'COMMON (INTEGER total, count := 1); BEGIN END',
};

test('objects link with one another and with sources, in any order', () => {
  const { coral66 } = workspace(files);
  coral66('-c main.cor');
  coral66('-c add.cor -O0');
  for (const inputs of ['main.o add.o', 'add.o main.o', 'add.o main.cor', 'add.cor main.o']) {
    assert.equal(
      coral66(`run ${inputs}`, '10-5'),
      { status: 0, stdout: '1222-5', stderr: '' },
      inputs,
    );
  }
});

test('tables that differ only in an element are told apart', () => {
  const source = (bit) => `COMMON (TABLE t [1, 2] [f (4) 0, ${bit}]); BEGIN f[0] := 1 END`;
  const { coral66 } = workspace({ 'a.cor': source(0), 'b.cor': source(1) });
  coral66('-c b.cor');
  assert.match(
    coral66('a.cor b.o').stderr,
    /'t' disagree: its elements differ in a.cor and b.o\n$/,
  );
});

test('COMMON specifications must agree, and something must start', () => {
  const { coral66 } = workspace(files);
  for (const name of Object.keys(files)) coral66(`-c ${name}`);
  assert.match(
    coral66('main.o add.o other.o').stderr,
    /'total' disagree: main.o has COMMON INTEGER .* other.o has COMMON FLOATING/,
  );
  assert.match(coral66('main.o add.o preset.o').stderr, 'preset.o presets it differently');
  assert.match(coral66('preset.o').stderr, 'no start');
  assert.match(coral66('main.o').stderr, /'add'/);
});

test('an object in a later format is refused, not misread', () => {
  const { coral66, path } = workspace(files);
  coral66('-c other.cor');
  writeFileSync(
    path('other.o'),
    readFileSync(path('other.o'), 'latin1').replace('"format":1', '"format":9'),
    'latin1',
  );
  assert.match(coral66('other.o').stderr, 'made by a later coral66');
});

test('the library serves an object as that object declares it', () => {
  const source = `EXTERNAL (PROCEDURE write (VALUE INTEGER, BYTE ARRAY, VALUE INTEGER);
    PROCEDURE outstring (VALUE INTEGER, VALUE INTEGER));
    BEGIN BYTE ARRAY text[1:2] := "hi"; write (1, text, 2); outstring (1, "!") END`;
  const { coral66 } = workspace({ 'a.cor': source });
  coral66('-c a.cor');
  assert.is(coral66('run --profile=xgc a.o').stdout, 'hi!');
});

function withC(c, coral) {
  const space = workspace({ 'c.c': c, 'a.cor': coral });
  const flags = ['-m68000', '-msoft-float', '-O2', '-fno-builtin', '-c', 'c.c'];
  assert.is(
    spawnSync('m68k-linux-gnu-gcc', flags, { cwd: space.folder, encoding: 'utf8' }).stderr,
    '',
  );
  return space.coral66;
}

testWith(
  test,
  ['m68k-linux-gnu-gcc'],
  'Coral calls C, whose definitions win over the library',
  () => {
    const coral66 = withC(
      `int sum(int *v, int n) { int s = 0; while (n--) s += *v++; return s; }
     float half(float x) { return x / 2; }
     long long twice(long long n, int *out) { *out = 8; return n + n; }
     int apply(int (*f)(int)) { return f(20) + 1; }
     int getchar(void) { return 77; }`,
      withStdio(
        `INTEGER ARRAY a[3:5] := 1, 2, 3; INTEGER n;
          INTEGER PROCEDURE double (VALUE INTEGER k); ANSWER k + k;
       print (sum (a, 3)); print (half (3)); print (twice (4000000000, n)); print (n);
         print (apply (double)); print (getchar)`,

        `EXTERNAL (INTEGER PROCEDURE sum (INTEGER ARRAY, VALUE INTEGER),
         apply (INTEGER PROCEDURE), getchar;
       FLOATING PROCEDURE half (VALUE FLOATING);
         LONG INTEGER PROCEDURE twice (VALUE LONG INTEGER, LOCATION INTEGER));\n`,
      ),
    );
    coral66('-c a.cor');
    for (const inputs of ['a.cor c.o', 'c.o a.o'])
      assert.is(coral66(`run ${inputs}`).stdout, '61.5800000000084177', inputs);
  },
);

testWith(
  test,
  ['m68k-linux-gnu-gcc'],
  'C calls a COMMON procedure, and sees COMMON data and the library',
  () => {
    const coral66 = withC(
      `extern int calls; int last(int *v, int n); int putchar(int);
     int main(void) { int v[] = {7, 8, 65}; putchar(last(v, 3)); return calls; }`,
      `COMMON (INTEGER spare, calls := 0, 4; INTEGER PROCEDURE last (INTEGER ARRAY, VALUE INTEGER));
     BEGIN INTEGER PROCEDURE last (INTEGER ARRAY v; VALUE INTEGER n);
       BEGIN calls := calls + 1; ANSWER v[n - 1] END END`,
    );
    assert.equal(coral66('run a.cor c.o'), { status: 5, stdout: 'A', stderr: '' });
  },
);

const freePort = () =>
  new Promise((found) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => found(port));
    });
  });

testWith(test, ['qemu-m68k', 'gdb-multiarch'], 'gdb breaks at a Coral line', async () => {
  const { coral66, folder } = workspace({
    'a.cor': withStdio('print (1);\nprint (read integer);\nnewline'),
  });
  coral66('-g -O0 a.cor');
  const port = await freePort();
  const qemu = spawn('qemu-m68k', ['-cpu', 'm68000', '-g', `${port}`, 'a.out'], {
    cwd: folder,
    stdio: 'ignore',
  });
  const commands = [`target remote 127.0.0.1:${port}`, 'break a.cor:4', 'continue', 'kill'];
  const words = ['-batch', '-nx', ...commands.flatMap((command) => ['-ex', command]), 'a.out'];
  const { stdout } = spawnSync('gdb-multiarch', words, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 60_000,
  });
  qemu.kill('SIGKILL');
  assert.match(stdout, /Breakpoint 1, .* at a.cor:4\n4\tprint \(read integer\);/);
});

test.run();
