/**
 * Scales a 64-bit value by a simple constant with shifts.
 *
 *   long_multiply(a, 10)   =>   long_add(long_shift_left(a, 3), long_add(a, a))
 *   long_divide(a, 8)      =>   long_shift_arithmetic(IF a < 0 THEN long_add(a, 7) ELSE a, 3)
 *
 * A 64-bit product takes over 500 cycles, and a quotient can take thousands. A shift rounds
 * downward but Coral rounds toward zero, so a negative dividend is raised first.
 */
import { definePass } from '../framework/pass.ts';
import { Guardless } from '../languages/expression-steps.ts';
import { type Expression, halvesOf, isInLibrary, type Kit } from './halves.ts';
import { long, share, word } from './words.ts';

const mostTerms = 2;

/** The places of the bits that are set, the highest first, if this is a positive constant. */
function bitsOf(node: Expression): number[] {
  if (node.kind !== 'Join' || node.high.kind !== 'Word' || node.low.kind !== 'Word') return [];
  const value = (BigInt(node.high.value) << 32n) | BigInt(node.low.value >>> 0);
  const digits = value > 0n ? [...value.toString(2)] : [];
  return digits.flatMap((digit, i) => (digit === '1' ? [digits.length - 1 - i] : []));
}

function product(a: Expression, places: readonly number[], { make }: Kit): Expression {
  const add = (x: Expression, y: Expression): Expression =>
    make.Routine({ name: 'long_add', operands: [x, y] });
  // To double, a carry is cheaper than moving a bit from one word to the other.
  const term = (n: number): Expression =>
    n === 1 ? add(a, a) : make.Routine({ name: 'long_shift_left', operands: [a, word(n, make)] });
  return places.map(term).reduce(add);
}

function quotient(a: Expression, places: number, tools: Kit): Expression {
  const { make } = tools;
  const bias = long(2n ** BigInt(places) - 1n, make);
  const raised = make.Conditional({
    condition: make.Test({ test: '<', left: halvesOf(a, tools).high, right: word(0, make) }),
    consequence: make.Routine({ name: 'long_add', operands: [a, bias] }),
    alternative: a,
  });
  return make.Routine({ name: 'long_shift_arithmetic', operands: [raised, word(places, make)] });
}

export const shiftLongFactors = definePass('shift-long-factors', Guardless, Guardless, {
  Routine(node, tools) {
    const { name, operands } = node;
    if ((name !== 'long_multiply' && name !== 'long_divide') || isInLibrary(node)) return node;
    const turns = name === 'long_multiply' && bitsOf(operands[0]).length > 0;
    const [value, factor] = turns ? operands.toReversed() : operands;
    const places = bitsOf(factor);
    if (places.length === 0 || places.length > (name === 'long_divide' ? 1 : mostTerms))
      return node;
    return share(value, 64, tools, (a) =>
      name === 'long_divide' ? quotient(a, places[0], tools) : product(a, places, tools),
    );
  },
});
