// Asserts which diagnostics a program gets, and where.
import * as assert from 'uvu/assert';
import { diagnose } from './compile.js';

const MARK = '‸';

/** The `line:column` of each mark, in the text without its marks. */
function markedPlaces(marked) {
  const parts = marked.split(MARK);
  return parts.slice(1).map((_, i) => {
    const before = parts.slice(0, i + 1).join('');
    return `${before.split('\n').length}:${before.length - before.lastIndexOf('\n')}`;
  });
}

/**
 * Each ‸ in `marked` is the place of one diagnostic, and there must be no others. `wanted` has,
 * for each, some words that it holds or a pattern that it matches.
 */
export function assertDiagnostics(marked, wanted, options) {
  const found = diagnose(marked.replaceAll(MARK, ''), options);
  const places = found.map((text) => /:(\d+:\d+): /.exec(text)?.[1]);
  assert.equal(places, markedPlaces(marked), `${marked}\n${found.join('\n')}`);
  assert.is(found.length, wanted.length);
  for (const [i, text] of found.entries()) assert.match(text, wanted[i]);
}

/** Declares a test for each row: a marked program, and then what each of its marks is told. */
export function testDiagnostics(test, rows, options) {
  for (const [marked, ...wanted] of rows) {
    const name = marked.replace(/\s+/g, ' ').slice(0, 80);
    test(name, () => assertDiagnostics(marked, wanted, options));
  }
}
