import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { defaults, formatFlags, parseFlags } from '../../book/playground/flags.ts';
import { BadLink, readLink, writeLink } from '../../book/playground/link.ts';
import { catalogueOf } from '../../book/site/catalogue.ts';
import { pagePaths } from '../../book/tools/pages.ts';
import { planOf } from '../../driver/plan.ts';

const files = new Map([
  ['sum.cor', 'BEGIN END'],
  ['sum.in', '1 2'],
]);

// Somebody has this link in their notes. It must never be edited to make the test pass.
const stored = [
  '#v=1&pass=parse&flags=-O1+--checks&input=eJwzMuQCAAEFAG4&source=eJzz8XQKcgyKVNBQKi5JyczX',
  'yzAzU9K05nJydff041JQcPb39XX1C1FwyS9NykktVkhUyCvNTUot0lE4PF3ByJpLQaGgKDOvREHDSEFLoSg1MUUh',
  'M68kNT21SNNaIS-1PCczL5XL1c-Fy83TzzPYgwsA6OQgcw',
].join('');

async function complaintAbout(hash) {
  const thrown = await readLink(hash, files).catch((error) => error);
  assert.instance(thrown, BadLink, hash);
  return thrown.message;
}

test('a stored link of version 1 opens', async () => {
  assert.equal(await readLink(stored, files), {
    flags: '-O1 --checks',
    pass: 'parse',
    source: `LIBRARY ("stdio.h66");
BEGIN
  COMMENT Doubles a number, × 2;
  print (2 * read integer); newline
END
FINISH
`,
    input: '21\n',
    example: undefined,
  });
});

test("the book's links name an example, and get its input", async () => {
  assert.equal(await readLink('#v=1&example=sum&pass=peephole%3A2&flags=-O1+--checks', files), {
    flags: '-O1 --checks',
    pass: 'peephole:2',
    example: 'sum',
    source: 'BEGIN END',
    input: '1 2',
  });
});

test('a link gives back what was put in it', async () => {
  for (const source of ['', '&#+%=“⏨”\n'.repeat(5000)]) {
    const state = { source, input: 'a&b', flags: '--set a=b', pass: 'scan', example: undefined };
    assert.equal(await readLink(await writeLink(state), files), state);
  }
});

test('a link keeps its program when the example changes or goes', async () => {
  for (const example of ['sum', 'gone']) {
    const link = await writeLink({ source: 'old', input: '', flags: '', example });
    const opened = await readLink(link, files);
    assert.equal([opened.source, opened.input, opened.example], ['old', '', undefined]);
  }
});

test('a link cut short anywhere is refused', async () => {
  for (let length = 1; length < stored.length; length++) {
    assert.match(await complaintAbout(stored.slice(0, length)), /damaged/);
  }
});

test('each kind of bad link has its message', async () => {
  const huge = deflateSync(' '.repeat(2 << 20)).toString('base64url');
  assert.match(await complaintAbout('#v=2&example=sum'), /version 2, .* reads version 1/);
  assert.match(await complaintAbout('#v=1&example=lost'), /no example called 'lost'/);
  assert.match(await complaintAbout('#v=1&source=%%%'), /damaged/);
  assert.match(await complaintAbout(`#v=1&source=${huge}`), /more than 1 MiB/);
});

test('flags are read in every spelling, and written back', () => {
  const { settings, unknown } = parseFlags(
    '-O 1 --checks --profile xgc --set for-while=once --set=byte=off --skip-pass a,b:2 --fpu=68881',
  );
  assert.equal(unknown, []);
  assert.equal(settings, {
    level: 1,
    checks: true,
    profile: 'xgc',
    set: { 'for-while': 'once', byte: 'off' },
    skipPasses: ['a', 'b:2'],
    fpu: '68881',
  });
  assert.equal(parseFlags(formatFlags(settings)).settings, settings);
});

test('flags that are not understood are set aside', () => {
  assert.equal(parseFlags('-O7 --set x --profile -S'), {
    settings: defaults,
    unknown: ['-O7', '--set x', '--profile', '-S'],
  });
});

test('each link in the book has its example, known flags, and a pass that runs', async () => {
  const examples = new Map(catalogueOf('.', []).files);
  const hashes = pagePaths()
    .filter((path) => path.startsWith('book/'))
    .flatMap(
      (path) => readFileSync(path, 'utf8').match(/(?<=playground\/index.html)#[^)]+(?=\))/g) ?? [],
    );
  assert.ok(hashes.length > 0);
  for (const hash of hashes) {
    const { flags, pass } = await readLink(hash, examples);
    const { settings, unknown } = parseFlags(flags);
    assert.equal(unknown, [], hash);
    assert.ok(!pass || planOf(settings).some(({ label }) => label === pass), hash);
  }
});

test.run();
