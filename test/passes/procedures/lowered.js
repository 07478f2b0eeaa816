// Checks what one pass makes of a small program.
import * as assert from 'uvu/assert';
import { dumpAfter } from '../../support/compile.js';
import { assertHolds, tidy } from '../../support/text.js';

/** For a program that will be linked with other objects. */
export const linked = { linking: 'object' };

/** Gives assertions about a pass's dump, without the numbers that make its names unique. */
export function after(pass) {
  const dump = (source, options) =>
    dumpAfter(pass, source, options).replace(/(?<!load|store)\.\d+/g, '');
  return {
    dump,
    holds: (source, expected, options) => assertHolds(dump(source, options), expected),
    lacks: (source, unwanted, options) => assert.not.match(tidy(dump(source, options)), unwanted),
  };
}
