/** Resolves the small integers that give data its shape: bounds, scales and bit positions. */
import {
  byteType,
  floatingType,
  integerType,
  longFloatingType,
  longType,
  type NumberType,
} from '../languages/numbers.ts';
import type { Parsed } from '../languages/syntax.ts';
import { limits } from '../limits.ts';
import { constantValue } from './constants.ts';
import type { Resolver } from './resolver.ts';

type Expression = Parsed<'expression'>;

interface Range {
  /** What the number is for, as an error names it. */
  readonly what: string;
  readonly least: number;
  readonly most: number;
  readonly section: string;
}

export function integerIn(node: Expression, range: Range, resolver: Resolver): number | undefined {
  const constant = constantValue(node, resolver);
  if (!constant) return undefined;
  const { what, least, most, section } = range;
  const value = Number(constant.value.numerator);
  if (!constant.real && value >= least && value <= most) return value;
  const message = `${what} must be an integer from ${least} to ${most}`;
  resolver.context.error(node.span, message, { section });
  return undefined;
}

export function fractionBits(node: Expression, resolver: Resolver): number {
  const most = limits.fractionBits;
  const range = { what: 'Fractionbits', least: -most, most, section: '4.1' };
  return integerIn(node, range, resolver) ?? 0;
}

export function numberType({ word, long, scale }: Parsed<'type'>, resolver: Resolver): NumberType {
  if (word === 'BYTE') return byteType;
  if (word === 'INTEGER') return long ? longType : integerType;
  if (word === 'FLOATING') return long ? longFloatingType : floatingType;
  const bits = long ? 64 : 32;
  const what = `Totalbits of a ${long ? 'LONG ' : ''}FIXED`;
  const total = integerIn(scale[0], { what, least: 1, most: bits, section: '4.1' }, resolver);
  return { kind: 'fixed', bits, total: total ?? bits, fraction: fractionBits(scale[1], resolver) };
}

/** The size and position in `BITS[ , ]`, for a word of `width` bits. */
export function bitField(
  node: Extract<Expression, { kind: 'Bits' }>,
  width: number,
  resolver: Resolver,
): { bits: number; position: number } {
  const range = { section: '6.1.1.2.2', what: 'the number of BITS', least: 1, most: width };
  const bits = integerIn(node.bits, range, resolver) ?? 1;
  const room = { ...range, what: `the position of ${bits} BITS`, least: 0, most: width - bits };
  return { bits, position: integerIn(node.position, room, resolver) ?? 0 };
}
