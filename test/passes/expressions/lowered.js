// Checks what one expression pass makes of a few statements.
import { dumpAfter } from '../../support/compile.js';
import { assertHolds } from '../../support/text.js';

/** The dump of a block, without the numbers that make its names unique. */
export function lowered(pass, block, options) {
  return dumpAfter(pass, `BEGIN ${block} END`, options).replace(/\b([a-z]+)\.\d+/g, '$1');
}

/** Gives a function that asserts what statements become, under the given declarations. */
export const rewrites = (pass, declarations) => (statements, expected, options) =>
  assertHolds(lowered(pass, `${declarations}; ${statements}`, options), expected);
