// Comparisons of dumps that ignore how a test happens to be indented.
import * as assert from 'uvu/assert';

/** The text without blank lines, and without the spaces around each line. */
export const tidy = (text) =>
  text
    .split('\n')
    .map((line) => line.trim().replace(/\s+/g, ' '))
    .filter(Boolean)
    .join('\n');

export function assertSame(actual, expected) {
  assert.snapshot(tidy(actual), tidy(expected));
}

/** Asserts that the lines of `expected` appear in `actual`, one after another. */
export function assertHolds(actual, expected) {
  if (!tidy(actual).includes(tidy(expected))) assertSame(actual, expected);
}
