// Keeps book/reference/manual-tests.md true.
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** How many subsections each part of the manual has. */
const outline = `2:2 3:5 4:8 4.4:4 4.4.2:2 4.6:2 6:2 6.1:3 6.1.1:2 6.1.1.2:6 6.2:1 7:10 7.10:2
  8:4 8.3:5 8.3.2:3 8.3.3:2 9:4 10:4 11:2 11.1:3 11.2:5 D:2 D.1:3`;
const sections = [
  '5',
  ...outline.split(/\s+/).flatMap((entry) => {
    const [parent, count] = entry.split(':');
    return Array.from({ length: Number(count) }, (_, i) => `${parent}.${i + 1}`);
  }),
];

const page = read('../../book/reference/manual-tests.md');
const rows = [...page.matchAll(/^\| ([\w.]+) +\| `(.*)` +\| (.*?) +\|/gm)];

test('every section of the manual has a test', () => {
  const covered = new Set(rows.map(([, section]) => section));
  assert.equal(
    sections.filter((section) => !covered.has(section)),
    [],
  );
});

test('every test that the page names exists', () => {
  for (const [, , file, name] of rows) {
    assert.ok(read(`../${file}.test.js`).includes(`'${name}',`), `${file} has no test '${name}'`);
  }
});

test.run();
