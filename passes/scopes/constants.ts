/** Works out, exactly, what must be known while compiling: bounds, scales, presets, CONSTANTs. */
import {
  byteType,
  floatingType,
  integerType,
  longFloatingType,
  longType,
  type NumberType,
  type Rational,
} from '../languages/numbers.ts';
import type { LogicOperator } from '../languages/resolved.ts';
import type { Parsed } from '../languages/syntax.ts';
import { limits } from '../limits.ts';
import { lookUp, misuse, type Resolver } from './resolver.ts';
import type { Constant } from './scopes.ts';

type Expression = Parsed<'expression'>;

const integer = (numerator: bigint, long = false): Constant => ({
  value: { numerator, denominator: 1n },
  real: false,
  long,
});

export const isLong = ({ value: { numerator }, long }: Constant): boolean =>
  long || BigInt.asIntN(32, numerator) !== numerator;

function lowestTerms(numerator: bigint, denominator: bigint): Rational {
  let [a, b] = [numerator, denominator];
  while (b !== 0n) [a, b] = [b, a % b];
  const divisor = a < 0n === denominator < 0n ? a : -a;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

function arithmetic(operator: string, left: Constant, right: Constant): Constant {
  const { numerator: a, denominator: b } = left.value;
  const { numerator: c, denominator: d } = right.value;
  const real = left.real || right.real;
  if (operator === '/' && !real) return integer(a / c);
  if (operator === '/') return { real, value: lowestTerms(a * d, b * c) };
  const above = operator === '*' ? a * c : operator === '+' ? a * d + c * b : a * d - c * b;
  return { real, value: lowestTerms(above, b * d) };
}

function logic(operator: LogicOperator, left: Constant, right: Constant): Constant {
  const [a, b] = [left.value.numerator, right.value.numerator];
  const long = isLong(left) || (isLong(right) && !operator.startsWith('S'));
  const width = long ? 64 : 32;
  const count = b < 0n || b > 64n ? 64n : b;
  const results = {
    DIFFER: a ^ b,
    UNION: a | b,
    MASK: a & b,
    SLL: a << count,
    SRL: BigInt.asUintN(width, a) >> count,
    SRA: a >> count,
  };
  return integer(BigInt.asIntN(width, results[operator]), long);
}

const hugeMagnitude = 16n ** BigInt(limits.digits);

function refuse({ span }: Expression, message: string, { context }: Resolver): undefined {
  context.error(span, message, { section: '10.2' });
}

function operation(
  node: Extract<Expression, { kind: 'Arithmetic' | 'Logic' }>,
  resolver: Resolver,
): Constant | undefined {
  const [left, right] = [constantValue(node.left, resolver), constantValue(node.right, resolver)];
  if (!left || !right) return undefined;
  if (node.kind === 'Logic') {
    if (left.real || right.real) return refuse(node, 'word logic needs integers', resolver);
    return logic(node.operator, left, right);
  }
  if (node.operator === '/' && right.value.numerator === 0n) {
    return refuse(node, 'this constant is a division by zero', resolver);
  }
  const result = arithmetic(node.operator, left, right);
  const { numerator, denominator } = result.value;
  if ([numerator, -numerator, denominator].every((part) => part < hugeMagnitude)) return result;
  return refuse(node, `this constant passes the limit of ${limits.digits} digits`, resolver);
}

/** The value, or `undefined` once an error has been reported. */
export function constantValue(node: Expression, resolver: Resolver): Constant | undefined {
  switch (node.kind) {
    case 'Number': {
      if (node.real || !node.radix) return { value: node.value, real: node.real };
      const bits = node.value.numerator;
      if (bits >> 64n) return refuse(node, 'this constant has more than 64 bits', resolver);
      const long = bits >> 32n !== 0n;
      return integer(BigInt.asIntN(long ? 64 : 32, bits), long);
    }
    case 'Name': {
      const meaning = lookUp(node, resolver);
      if (meaning.is === 'constant') return meaning;
      return misuse(node, meaning, 'but a constant is needed here', '10.2', resolver);
    }
    case 'Signed': {
      const operand = constantValue(node.operand, resolver);
      if (!operand || node.sign === '+') return operand;
      return { ...operand, value: { ...operand.value, numerator: -operand.value.numerator } };
    }
    case 'Bracket':
      return constantValue(node.inner, resolver);
    case 'Arithmetic':
    case 'Logic':
      return operation(node, resolver);
    default:
      return refuse(node, 'a constant is needed here', resolver);
  }
}

export interface Range {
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
