/** Builds exact integer arithmetic, leaving out each wrap or shift that could change nothing. */
import type { Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import type { Scaled } from '../languages/expression-steps.ts';
import type { NumberType } from '../languages/numbers.ts';
import { fits, widthOf } from './ranges.ts';
import { wrapsAt } from './representation.ts';

export type Steps = Sort<typeof Scaled, 'expression'>;
export type Maker = Make<typeof Scaled>;

/** A value as an operand of exact arithmetic, where its width no longer matters. */
export function exact(node: Steps): Steps {
  return node.kind === 'Wrap' && fits(node.operand, node.bits) ? node.operand : node;
}

/** A term of a sum in this type. One wrap at the end does for the whole sum. */
export function unwrapped(node: Steps, type: NumberType): Steps {
  return node.kind === 'Wrap' && node.bits >= wrapsAt(type) ? node.operand : exact(node);
}

/** An exact result as a value of the type. */
export function wrapped(operand: Steps, type: NumberType, make: Maker): Steps {
  const bits = wrapsAt(type);
  const isAlready = widthOf(operand) === type.bits && fits(operand, bits);
  return isAlready ? operand : make.Wrap({ bits, operand });
}

/** operand × 2^places, to the nearest integer. */
export function shifted(operand: Steps, places: number, make: Maker): Steps {
  if (places === 0) return operand;
  return places > 0
    ? make.ShiftUp({ places, operand })
    : make.RoundDown({ places: -places, operand });
}

/** The n for which a node is the constant 2^n, if there is one. */
export function powerOfTwo(node: Steps): number | undefined {
  const value = node.kind === 'Whole' || node.kind === 'Word' ? BigInt(node.value) : 0n;
  return value > 0n && (value & (value - 1n)) === 0n ? value.toString(2).length - 1 : undefined;
}
