import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { freshFiles, pagePaths } from '../../book/tools/pages.ts';
import { passNames } from '../../driver/api.ts';
import { capture } from '../../driver/cli/capture.ts';

const read = (path) => readFileSync(path, 'utf8');
const prose = (path) => read(path).replace(/^```[\s\S]*?^```$/gm, '');

test('every listing, dump and figure is what the compiler gives now', async () => {
  const files = [...(await freshFiles(pagePaths()))];
  const stale = files.filter(([path, text]) => !existsSync(path) || read(path) !== text);
  assert.equal(
    stale.map(([path]) => path),
    [],
    'run `npm run book:refresh`',
  );
});

const anchorsOf = (path) =>
  Array.from(prose(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('no link is dead', () => {
  const dead = pagePaths().flatMap((page) =>
    Array.from(
      prose(page)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\(([^)#\s]*)#?([^)\s]*)\)/g),
    )
      .filter(([, target, anchor]) => {
        const path = target ? join(dirname(page), target) : page;
        if (/^https?:/.test(target)) return false;
        return (
          !existsSync(path) || (anchor && path.endsWith('.md') && !anchorsOf(path).includes(anchor))
        );
      })
      .map(([link]) => `${page} ${link}`),
  );
  assert.equal(dead, []);
});

test('every pass has one section, and every such section a pass', () => {
  const chapters = pagePaths().filter((path) => /^book\/(0[6-9]|1[0-5])-/.test(path));
  const named = chapters.flatMap((path) =>
    Array.from(prose(path).matchAll(/^## `([^`]+)`/gm), ([, name]) => name),
  );
  assert.equal(named.sort(), passNames.toSorted());
});

test('every pass has a test file of its own', () => {
  const files = readdirSync('test', { recursive: true }).map((path) => path.replace(/.*[/\\]/, ''));
  assert.equal(
    passNames.filter((name) => !files.includes(`${name}.test.js`)),
    [],
  );
});

test("the README's commands work", () => {
  const commands = Array.from(
    read('README.md').matchAll(/npx coral66 (.*)/g),
    ([, words]) => words,
  );
  assert.is(capture(commands[0].split(' ')).stdout, '1899\n');
  for (const command of commands) assert.is(capture(command.split(' ')).status, 0, command);
});

test.run();
