/** Types a term that is worked in fixed point, by the five rules of the book's reference. */
import type { Span } from '../framework/span.ts';
import type { NumberType, Rational } from '../languages/numbers.ts';
import { exponentOf, longFixed, nearestBySize, scaled, valueOfSteps } from './representation.ts';
import { type Go, type Source, sum } from './sums.ts';
import { convert, product, type TypedValue, type Value } from './typed-nodes.ts';

export interface FixedWay {
  /** W: LONG FIXED at the finest scale among the required type and the operands. */
  readonly working: NumberType;
  /** The required type and the operands' types. */
  readonly types: readonly NumberType[];
  /** Types a node, if it is a typed primary. */
  readonly primary: (node: Source) => TypedValue | undefined;
}

/** One less than 16, 32 or 64: whichever is the least that holds all of the types. */
function significantBits(types: readonly NumberType[]): number {
  const total = (type: NumberType): number => (type.kind === 'fixed' ? type.total : type.bits);
  if (types.some((type) => total(type) > 32)) return 63;
  return types.every((type) => type.kind === 'fixed' && type.total <= 16) ? 15 : 31;
}

/** The value of a real constant, which may be alone in brackets, with or without a sign. */
function loneReal(node: Source): Rational | undefined {
  if (node.kind === 'Real') return node.value;
  if (node.kind === 'Bracket') return loneReal(node.inner);
  const value = node.kind === 'Negate' ? loneReal(node.operand) : undefined;
  return value && { ...value, numerator: -value.numerator };
}

/** A real factor gets a scale of its own: the coarsest that holds it once it is rounded. */
function realFactor(written: Rational, bits: number, span: Span): TypedValue {
  let fraction = written.numerator === 0n ? 0 : bits - 1 - exponentOf(written);
  let steps = nearestBySize(scaled(written, fraction));
  for (; steps !== 0n && steps % 2n === 0n; steps /= 2n) fraction--;
  const type = longFixed(fraction);
  return { type, value: { kind: 'Constant', span, type, value: valueOfSteps(steps, type) } };
}

export function fixedTerm(root: Source, result: NumberType, way: FixedWay, go: Go): Value {
  const { working, primary } = way;
  const bits = significantBits(way.types);

  function term(node: Source, type: NumberType): Value {
    if (node.kind !== 'Arithmetic') return convert(primary(node) ?? bracket(node), type);
    const operator = node.operator === '*' ? '*' : '/';
    return product({ operator, span: node.span }, factor(node.left), factor(node.right), type);
  }

  function factor(node: Source): TypedValue {
    const real = loneReal(node);
    return real ? realFactor(real, bits, node.span) : (primary(node) ?? bracket(node));
  }

  /** A bracket, or the earlier part of a long product, is evaluated to the working type. */
  function bracket(node: Source): TypedValue {
    const inner = node.kind === 'Bracket' ? node.inner : node;
    return { type: working, value: sum(inner, working, go, (each) => term(each, working)) };
  }

  return term(root, result);
}
