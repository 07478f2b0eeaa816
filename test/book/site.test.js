import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildSite } from '../../book/site/build.ts';
import { groupStarts } from '../../book/site/catalogue.ts';
import { highlight } from '../../book/site/highlight.ts';
import { renderMarkdown } from '../../book/site/markdown.ts';
import { tokensOf } from '../../book/site/tokens.ts';
import { scratchFolder } from '../support/tools.js';

const repository = {
  'book/README.md': '# Book\n\n## Part\n\n1. [Zed](z.md)\n2. [Ay](reference/a.md)\n3. [Last](l.md)',
  'book/z.md': `# Zed\n\n## \`parse\`: the tree\n\n[code](../passes/x.ts#L2) [folder](../test)
[lost](nowhere.md) [outside](../../) [try](playground/index.html#v=1&example=e)`,
  'book/reference/a.md': '# Ay\n\nA quokka. ![a figure](../figures/f.svg) [up](../README.md#part)',
  'book/l.md': '# Last\n\n<!-- pass parse e -->\n<img src="figures/g.svg">',
  'book/figures/f.svg': '<svg/>',
  'book/figures/g.svg': '<svg/>',
  'book/examples/e.cor': 'BEGIN END',
  'book/playground/index.html': '',
  'passes/x.ts': "// one\nconst tag = '<script>';\n",
  'passes/unlinked.ts': '',
  'test/t.js': '',
};

let output;
let deadLinks;
const built = (place) => readFileSync(join(output, place), 'utf8');

test.before(() => {
  const root = scratchFolder();
  for (const [path, text] of Object.entries(repository)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  output = scratchFolder();
  deadLinks = buildSite(root, output);
});

test('the contents give the order of the pages', () => {
  assert.match(built('z.html'), 'rel="prev" href="index.html"');
  assert.match(built('reference/a.html'), 'rel="prev" href="../z.html"');
  assert.match(built('reference/a.html'), 'rel="next" href="../l.html"');
  assert.not.match(built('l.html'), 'rel="next"');
});

test('every link and picture leads to a file of the site', () => {
  const seen = new Set(['index.html']);
  for (const place of seen) {
    const text = built(place);
    if (!place.endsWith('.html')) continue;
    for (const [, address] of text.matchAll(/ (?:href|src)="([^"#]+)/g)) {
      // This small book has no page of help.
      if (!address.endsWith('/playground.html')) seen.add(join(dirname(place), address));
    }
  }
  const expected = [
    'source/test/t.js.html',
    'figures/f.svg',
    'figures/g.svg',
    'playground/page.js',
  ];
  assert.equal(
    expected.filter((place) => !seen.has(place)),
    [],
  );
  assert.match(built('z.html'), 'href="playground/index.html#v=1&amp;example=e"');
});

test('a source that is linked to is rendered as text, and no other is', () => {
  assert.match(built('z.html'), 'href="source/passes/x.ts.html#L2"');
  assert.match(built('source/passes/x.ts.html'), /id="L2">.*&#60;script&#62;/);
  assert.not(existsSync(join(output, 'source/passes/unlinked.ts.html')));
});

test('dead links are reported, and lead nowhere', () => {
  assert.equal(deadLinks, ['book/z.md: nowhere.md', 'book/z.md: ../../']);
  assert.match(built('z.html'), '<a>lost</a>');
});

test('the search and the playground are told of the sections', () => {
  assert.match(built('assets/passages.js'), /"reference\/a.html#ay".*A quokka/);
  const { passes, files } = JSON.parse(built('playground/catalogue.json'));
  assert.is(passes.find(({ label }) => label === 'parse').section, '../z.html#parse-the-tree');
  assert.equal([...new Set(passes.map(({ group }) => group))], [...groupStarts.values()]);
  assert.equal(files, [['e.cor', 'BEGIN END']]);
});

test('anchors are those that GitHub makes', () => {
  const headings = ['`fold-loads`: one, not two', "What's *new*? §6.1", 'A + b_c', 'Café', 'Café'];
  const { sections } = renderMarkdown(headings.map((text) => `## ${text}`).join('\n'), String);
  assert.equal(
    sections.map(({ anchor }) => anchor),
    ['fold-loads-one-not-two', 'whats-new-61', 'a--b_c', 'café', 'café-1'],
  );
});

const coloured = (language, text) =>
  tokensOf(language, text)
    .map(({ from, to, kind }) => `${kind}:${text.slice(from, to)}`)
    .join(' ');

test('Coral is coloured in each style of keyword', () => {
  assert.is(
    coloured('coral', 'BEGIN COMMENT IF; (a (b)) step := LITERAL(") + f(x1, "DO") END'),
    'keyword:BEGIN comment:COMMENT IF; aside:(a (b)) ' +
      'keyword:LITERAL literal:" string:"DO" keyword:END',
  );
  assert.is(coloured('coral', "'begin' END := 1.5"), "keyword:'begin' number:1.5");
  assert.is(
    coloured('coral', 'begin comment x; end'),
    'keyword:begin comment:comment x; keyword:end',
  );
});

test('the other languages are coloured', () => {
  assert.is(
    coloured('ts', "const a = b.from(/'/); // if"),
    "keyword:const literal:/'/ comment:// if",
  );
  assert.is(
    coloured('asm', 'a.1:\n  move.l #4,%d0 | why'),
    'label:a.1: keyword:move.l number:4 type:%d0 comment:| why',
  );
  assert.is(coloured('console', '$ run 1\nx: error: y'), 'command:$ run 1 error:error:');
  assert.is(coloured('unknown', 'const 1'), '');
  assert.match(highlight('diff', '  x;\n- GOTO a;\n'), 'removed">- <span class="t-keyword">GOTO');
});

test.run();
