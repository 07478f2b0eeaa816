/** Works out, exactly, what must be known while compiling: bounds, scales, presets, CONSTANTs. */
import { stepsOf } from '../expressions/representation.ts';
import type { Rational } from '../languages/numbers.ts';
import type { LogicOperator } from '../languages/resolved.ts';
import type { Parsed } from '../languages/syntax.ts';
import { limits } from '../limits.ts';
import { lookUp, misuse, type Resolver } from './resolver.ts';
import type { Constant } from './scopes.ts';
import { bitField, numberType } from './sizes.ts';

type Expression = Parsed<'expression'>;

const integer = (numerator: bigint, long = false): Constant => ({
  value: { numerator, denominator: 1n },
  real: false,
  long,
});

export const isLong = ({ value: { numerator }, long }: Constant): boolean =>
  long || BigInt.asIntN(32, numerator) !== numerator;

/** Reports an integer that not even LONG INTEGER holds. */
export function checkFitsLong({ value, real }: Constant, at: Expression, resolver: Resolver): void {
  if (real || BigInt.asIntN(64, value.numerator) === value.numerator) return;
  resolver.context.error(at.span, 'this integer is too large: it does not fit in 64 bits', {
    hint: 'for a real number, write a point or an exponent',
    section: '10.2',
  });
}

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

/** Whether a condition on constants holds, or `undefined` once an error has been reported. */
function holds(node: Parsed<'condition'>, resolver: Resolver): boolean | undefined {
  if (node.kind !== 'Compare') {
    const [left, right] = [holds(node.left, resolver), holds(node.right, resolver)];
    if (left === undefined || right === undefined) return undefined;
    return node.kind === 'And' ? left && right : left || right;
  }
  const [left, right] = [constantValue(node.left, resolver), constantValue(node.right, resolver)];
  if (!left || !right) return undefined;
  const difference = arithmetic('-', left, right).value.numerator;
  return node.operator.includes(difference < 0n ? '<' : difference > 0n ? '>' : '=');
}

function bitsOf(node: Extract<Expression, { kind: 'Bits' }>, r: Resolver): Constant | undefined {
  const word = constantValue(node.operand, r);
  if (!word || word.real) return word && refuse(node, 'BITS needs an integer', r);
  const { bits, position } = bitField(node, isLong(word) ? 64 : 32, r);
  const field = BigInt.asUintN(bits, word.value.numerator >> BigInt(position));
  return integer(BigInt.asIntN(bits > 32 ? 64 : 32, field), bits > 32);
}

function rounded(node: Extract<Expression, { kind: 'Typed' }>, r: Resolver): Constant | undefined {
  const [type, operand] = [numberType(node.type, r), constantValue(node.operand, r)];
  if (type.kind !== 'integer')
    return refuse(node, 'a constant can only be made an integer type', r);
  return operand && integer(stepsOf(operand.value, type), type.bits === 64);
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
    case 'Bits':
      return bitsOf(node, resolver);
    case 'Typed':
      return rounded(node, resolver);
    case 'Conditional': {
      const truth = holds(node.condition, resolver);
      if (truth === undefined) return undefined;
      return constantValue(truth ? node.consequence : node.alternative, resolver);
    }
    default:
      return refuse(node, 'a constant is needed here', resolver);
  }
}
