// Times the playground from an edit to the new view, in Chromium.
//
//   node --import tsx test/bench/playground.js [FILE]
//
// Without a file, the program is one of 200 lines, all of which reach the 68000.
import { readFileSync } from 'node:fs';
import { enterProgram, openSite, settled } from '../support/browser.js';

const edits = 15;
const views = ['parse', 'insert-scaling', 'build-ssa', 'assemble'];

const procedure = (n) => `  INTEGER PROCEDURE work ${n} (VALUE INTEGER limit);
  BEGIN
    INTEGER i, sum;
    sum := ${n};
    FOR i := 1 STEP 1 UNTIL limit DO
    BEGIN
      IF data[i] > sum THEN sum := sum + data[i] * ${n + 3}
      ELSE data[i] := sum - i;
      total := total + BITS[4, ${n}] sum
    END;
    ANSWER sum
  END;`;

function standardProgram() {
  const numbers = Array.from({ length: 15 }, (_, n) => n);
  return [
    'LIBRARY ("stdio.h66");\nBEGIN\n  INTEGER ARRAY data[1:100];\n  INTEGER total;',
    ...numbers.map(procedure),
    ...numbers.map((n) => `  print (work ${n} (read integer)); newline;`),
    'END',
  ].join('\n');
}

/** Runs in the page: from the next edit, until the dump has been replaced and drawn. */
function timeNextEdit() {
  globalThis.timing = new Promise((resolve) => {
    const edited = () => {
      const started = performance.now();
      new MutationObserver((_, observer) => {
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - started));
      }).observe(document.getElementById('summary'), { childList: true });
    };
    addEventListener('beforeinput', edited, { once: true, capture: true });
  });
}

const source = process.argv[2] ? readFileSync(process.argv[2], 'utf8') : standardProgram();
const site = await openSite();
try {
  const page = await site.browser.newPage();
  await page.goto(`${site.address}playground/`);
  await settled(page);
  await enterProgram(page, `\n${source}`);
  console.log(`${source.trimEnd().split('\n').length} lines at -O2, ${edits} edits for each view`);
  for (const label of views) {
    await page.click(`[data-pass="${label}"] button`);
    await page.locator('#editor .cm-content').focus();
    await page.keyboard.press('ControlOrMeta+Home');
    const times = [];
    while (times.length < edits) {
      await settled(page);
      await page.evaluate(timeNextEdit);
      await page.keyboard.insertText(' ');
      times.push(Math.round(await page.evaluate(() => globalThis.timing)));
    }
    if (await page.locator('#problems .error').count()) throw new Error('the program has errors');
    times.sort((a, b) => a - b);
    console.log(
      `${label.padEnd(16)} median ${times[edits >> 1]} ms (${times[0]} to ${times.at(-1)})`,
    );
  }
} finally {
  await site.close();
}
