// The playground and the site, used in a real browser.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { enterProgram, openSite, settled } from '../support/browser.js';
import { testWith } from '../support/tools.js';

const test = suite('in Chromium');
const program = (body) => `LIBRARY ("stdio.h66");\nBEGIN INTEGER i, n;\n${body}\nEND`;
const summing = program('FOR i := 1 STEP 1 UNTIL read integer DO\n  n := n + i * 5;\nprint (n)');

let site;
let page;
/** Uncaught errors, and requests to any other host. */
const mishaps = [];

async function start() {
  site = await openSite();
  page = await site.browser.newPage({ viewport: { width: 1300, height: 800 } });
  page.on('pageerror', (error) => mishaps.push(error.message));
  page.on('request', (request) => {
    if (!request.url().startsWith(site.address) && !request.url().startsWith('data:')) {
      mishaps.push(request.url());
    }
  });
  await page.goto(`${site.address}playground/`);
}

const see = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const textOf = (selector) => page.locator(selector).textContent();
const sourceLine = (text) => page.locator('#editor .cm-line', { hasText: text });

/** Follows a link within the playground, which keeps its warm workers. */
async function follow(hash) {
  await page.goto(`${site.address}playground/${hash}`);
}

async function choose(label) {
  await page.click(`[data-pass="${label}"] button`);
  await settled(page);
}

function inBrowser(name, body) {
  testWith(test, ['chromium'], name, async () => {
    if (!site) await start();
    await body();
    assert.equal(mishaps.splice(0), []);
  });
}

test.after(() => site?.close());

inBrowser('an error shows as it is typed, and goes when it is mended', async () => {
  await see('#dump', '__coral_main');
  await enterProgram(page, program('n := 1'));
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('End');
  await page.keyboard.type('+q');
  await see('#problems .error', /program.cor:3:8: error: .*'q'/);
  assert.is(await textOf('#editor .cm-lintRange-error'), 'q');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('i');
  await settled(page);
  assert.is(await textOf('#problems'), '');
  assert.is(await textOf('#summary'), 'The finished code');
});

inBrowser('passes are stepped by click and by arrow, and the idle are dimmed', async () => {
  await enterProgram(page, summing);
  await choose('type-terms');
  await page.keyboard.press('ArrowDown');
  await see('#pass-name', 'desugar-for');
  await see('#dump .removed', 'FOR i.1');
  await see('#dump .added', 'GOTO');
  await see('[data-pass="lower-table-fields"].quiet');
  assert.is(await page.locator('[data-pass="desugar-for"].quiet').count(), 0);
  assert.match(await page.getAttribute('#section', 'href'), /^\.\.\/.*\.html#desugar-for/);
  await page.keyboard.press('Home');
  await see('#pass-name', 'detect-keywords');
});

inBrowser('pointing at the source lights what it became, and the other way round', async () => {
  await enterProgram(page, summing);
  await choose('build-flow');
  await sourceLine('n := n').getByText('5').hover();
  await see('#dump .pointed', '* 5');
  await page.locator('#dump .cm-line', { hasText: '* 5' }).hover();
  await see('#editor .pointed');
  const lit = (await page.locator('#editor .pointed').allTextContents()).join('');
  assert.match(lit, /^(n := n \+ )?i \* 5$/);
});

inBrowser('both engines run with input, and a switch shows what a pass is worth', async () => {
  await enterProgram(page, summing);
  await page.fill('#input', '40');
  await page.keyboard.press('Control+Enter');
  await see('#verdict', 'They agree');
  assert.equal([await textOf('#oracle-output'), await textOf('#m68k-output')], ['4100', '4100']);
  await page.uncheck('[data-pass="peephole"] input');
  await see('#worth', /peephole saves [1-9][\d,]* cycles/);
  assert.is(await page.inputValue('#flags'), '-O2 --skip-pass peephole');
  await page.fill('#flags', '');
});

inBrowser('an endless loop can be stopped, and the page works meanwhile and after', async () => {
  await enterProgram(page, program('again: GOTO again'));
  await page.click('#run');
  await choose('parse');
  await see('#dump', 'GOTO again');
  assert.match(await textOf('#verdict'), 'Running');
  await page.click('#stop');
  await see('#verdict', 'Stopped');
  await enterProgram(page, program('print (42)'));
  await page.click('#run');
  await see('#verdict', 'They agree');
});

inBrowser('markup in the source and the output stays text', async () => {
  const markup = '<script>window.ran = 1</script><img src=x>';
  await enterProgram(page, program(`print string ("${markup}")`));
  await choose('parse');
  await page.click('#run');
  await see('#verdict', 'They agree');
  for (const where of ['#oracle-output', '#m68k-output', '#dump']) await see(where, markup);
  assert.is(await page.locator('main script, main img[src=x]').count(), 0);
});

inBrowser('the 68000 is stepped, with its registers and its line in view', async () => {
  await enterProgram(page, program('n := 4660;\nprint (n)'));
  await page.selectOption('#level', '-O0');
  await page.click('#tab-step');
  await see('#instructions .running');
  await sourceLine('print').click();
  await page.click('#step-cursor');
  await see('#editor .running', 'print (n)');
  await page.click('#step-instruction');
  await see('#machine', /00001234|4660/);
  assert.is(await page.locator('#registers > span').count(), 16);
});

inBrowser('the address reopens the program, its input, its settings and its pass', async () => {
  await enterProgram(page, summing);
  await page.fill('#input', '3');
  await page.selectOption('#level', '-O1');
  await page.selectOption('#profile', 'xgc');
  await choose('build-ssa');
  await page.click('#share');
  await see('#notice', 'The link is');
  await page.reload();
  await see('#dump', 'phi');
  assert.is(await textOf('#pass-name'), 'build-ssa');
  assert.equal(
    [await page.inputValue('#level'), await page.inputValue('#profile')],
    ['-O1', 'xgc'],
  );
  await page.click('#run');
  await see('#m68k-output', '30');
});

inBrowser("the book's links open, and bad ones say what is wrong", async () => {
  await follow('#v=1&example=sieve&pass=desugar-for&flags=-O0+--skip-pass+gone');
  await see('#dump .removed', '8190');
  await see('#problems', "ignores '--skip-pass gone'");
  assert.is(await page.inputValue('#example'), 'sieve');
  await follow('#v=9&example=sieve');
  await see('#notice', 'version 9');
  await follow('#v=1&source=eJzz8X');
  await see('#notice', 'damaged');
  await follow('#v=1&example=sieve&pass=gone');
  await see('#notice', "no pass 'gone'");
  await see('#summary', 'The finished code');
});

inBrowser('the playground and the book fit a phone, in light and dark', async () => {
  await page.setViewportSize({ width: 360, height: 700 });
  const measure = () =>
    page.evaluate(() => ({
      overflow: document.documentElement.scrollWidth - innerWidth,
      red: Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)),
    }));
  const light = await measure();
  await page.click('#site-theme');
  await page.getByText('Help').click();
  await see('h1', 'The playground');
  const dark = await measure();
  assert.ok(light.overflow <= 0 && dark.overflow <= 0, 'a page is wider than the screen');
  assert.ok(light.red > 200 && dark.red < 50, 'the theme did not change');
  await page.click('#site-menu');
  await see('.sidebar a', 'Profiles');
});

inBrowser('the search leads to a section', async () => {
  await page.goto(site.address);
  await page.keyboard.press('/');
  await page.keyboard.type('base64url');
  await see('#site-results mark', 'base64url');
  await page.keyboard.press('Enter');
  await see('h2:target', 'Links');
});

test.run();
