/** The cheapest way to round a shift or a quotient, given how great its operands can be. */
import type { Kind } from '../framework/language.ts';
import type { Logicless } from '../languages/expression-steps.ts';
import type { RoutineName } from '../languages/routines.ts';
import { type Bits, type Exact, fromLong, type Narrowing, type Needed } from './narrowing.ts';
import { fits } from './ranges.ts';
import { long, share, withConstant, word } from './words.ts';

const shiftedUp = (operand: Exact, places: number): Exact =>
  places === 0 ? operand : { kind: 'ShiftUp', span: operand.span, places, operand };

/** Calls a routine that takes two operands of one width, and then perhaps a number of places. */
function call(
  name: RoutineName,
  sides: Exact[],
  width: 32 | 64,
  places: number[],
  tools: Narrowing,
): Bits {
  const operands = sides.map((side) => tools.lower(side, width));
  const counts = places.map((count) => word(count, tools.make));
  return tools.make.Routine({ name, operands: [...operands, ...counts] });
}

/** Rounds a word that may be so great that adding a half would overflow. */
function roundLargeWord(value: Bits, places: number, tools: Narrowing): Bits {
  const { make } = tools;
  const down = (left: Bits, count: number): Bits =>
    withConstant(left, 'shift-arithmetic', count, make);
  // Shifting by all but the last place first leaves room to add the half.
  if (places > 1)
    return down(withConstant(down(value, Math.min(places - 1, 31)), 'add', 1, make), 1);
  return share(value, 32, tools, (left) =>
    make.Binary({ operator: 'subtract', left, right: down(left, 1) }),
  );
}

/** Rounds the 64-bit product of two words to a word. */
function roundProduct(left: Exact, right: Exact, places: number, tools: Narrowing): Bits {
  // Dropping exactly 16 bits takes no shifting, so it pays to scale up a factor that has room.
  const spare = Math.max(16 - places, 0);
  const choices = [
    [left, shiftedUp(right, spare)],
    [shiftedUp(left, spare), right],
  ];
  const sides = choices.find((pair) => places <= 16 && pair.every((side) => fits(side, 32)));
  if (sides) return call('fixed_multiply_16', sides, 32, [], tools);
  return call('fixed_multiply', [left, right], 32, [places], tools);
}

/** To round is to add a half and then shift, which drops the fraction toward minus infinity. */
export function roundDown(
  node: Kind<typeof Logicless, 'RoundDown'>,
  needed: Needed,
  tools: Narrowing,
): Bits {
  const { places, operand } = node;
  const { make, lower } = tools;
  const half = 1n << BigInt(places - 1);
  const factors =
    operand.kind === 'Exact' && operand.operator === '*' ? [operand.left, operand.right] : [];
  if (needed < 64) {
    // An overflow in the addition does no harm if it spoils only bits that are not needed.
    if (places < 32 && (needed + places <= 32 || fits(operand, 32, half))) {
      const sum = withConstant(lower(operand, 32), 'add', half, make);
      return withConstant(sum, 'shift-arithmetic', places, make);
    }
    if (fits(operand, 32)) return roundLargeWord(lower(operand, 32), places, tools);
    if (factors.length > 0 && places < 64 && factors.every((factor) => fits(factor, 32))) {
      return roundProduct(factors[0], factors[1], places, tools);
    }
  }
  if (places < 64 && (needed + places <= 64 || fits(operand, 64, half))) {
    const sum = make.Routine({
      name: 'long_add',
      operands: [lower(operand, 64), long(half, make)],
    });
    const operands = [sum, word(places, make)];
    return fromLong(make.Routine({ name: 'long_shift_arithmetic', operands }), needed, tools);
  }
  const one: Exact = { kind: 'Whole', span: node.span, value: 1n };
  const sides = factors.length > 0 ? factors : [operand, one];
  return fromLong(call('long_fixed_multiply', sides, 64, [places], tools), needed, tools);
}

export function quotient(
  node: Kind<typeof Logicless, 'Quotient'>,
  needed: Needed,
  tools: Narrowing,
): Bits {
  const { left, right, places } = node;
  // The routine for words shifts by 0 to 32 places. An operand with room can take the rest.
  const usable = Math.min(Math.max(places, 0), 32);
  const sides = [shiftedUp(left, Math.max(places - 32, 0)), shiftedUp(right, Math.max(-places, 0))];
  if (needed < 64 && sides.every((side) => fits(side, 32))) {
    return call('fixed_divide', sides, 32, [usable], tools);
  }
  return fromLong(call('long_fixed_divide', [left, right], 64, [places], tools), needed, tools);
}
