/**
 * Gives each actual parameter of a formal pair the code that describes its type (§8.3.5).
 *
 *   print(i + 1)   =>   print((i + 1):105)        105 is LITERAL(i), for INTEGER
 *
 * A procedure such as `print` takes a number of any type, so it has to be told which at run time.
 */
import { definePass } from '../framework/pass.ts';
import { Paired } from '../languages/expression-steps.ts';
import type { NumberType } from '../languages/numbers.ts';
import { Resolved } from '../languages/resolved.ts';
import { pairType } from './pair-type.ts';
import { promoted } from './representation.ts';

const letters = { integer: 'il', fixed: 'xy', floating: 'fd' };

/** A letter in the low byte. Above it, a fixed type has its Totalbits, then its Fractionbits. */
function codeOf(type: NumberType): number {
  const letter = type.bits === 8 ? 's' : letters[type.kind][type.bits === 64 ? 1 : 0];
  const scale = type.kind === 'fixed' ? (type.fraction << 16) | (type.total << 8) : 0;
  return scale | letter.charCodeAt(0);
}

export const encodePairs = definePass('encode-pairs', Resolved, Paired, {
  ValuePair: {
    down({ value }, { make, go }) {
      const type = pairType(value);
      const code = codeOf(type);
      return make.CodedValue({ value: go.expression(value), type: promoted(type), code });
    },
  },
  LocationPair: ({ reference }, { make }) =>
    make.CodedLocation({ reference, code: codeOf(reference.type) }),
});
