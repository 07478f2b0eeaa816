/** The oracle's own reading of which type an expression is worked in. */
import {
  floatingType,
  integerType,
  longFloatingType,
  longType,
  type NumberType,
} from '../../passes/languages/numbers.ts';
import type { Tree } from '../../passes/languages/trees.ts';
import { fractionBits } from './numbers.ts';

type Expression = Tree<'expression'>;

/** A BYTE is given, and gives, an INTEGER. */
export const requiredType = (type: NumberType): NumberType =>
  type.bits === 8 ? integerType : type;

/** All that the rules need to know about a term's operands. */
export interface Operands {
  /** The bits of the widest floating operand, or 0. */
  readonly floating: number;
  readonly fixed: boolean;
  readonly real: boolean;
  readonly long: boolean;
  /** The greatest Fractionbits, and the greatest Totalbits. */
  readonly finest: number;
  readonly widest: number;
}

const none: Operands = {
  floating: 0,
  fixed: false,
  real: false,
  long: false,
  finest: Number.NEGATIVE_INFINITY,
  widest: 0,
};

export const only = (type: NumberType): Operands =>
  type.kind === 'floating'
    ? { ...none, floating: type.bits, long: type.bits === 64 }
    : {
        ...none,
        fixed: type.kind === 'fixed',
        long: type.bits === 64,
        finest: fractionBits(type),
        widest: type.kind === 'fixed' ? type.total : Math.max(32, type.bits),
      };

export const together = (a: Operands, b: Operands): Operands => ({
  floating: Math.max(a.floating, b.floating),
  fixed: a.fixed || b.fixed,
  real: a.real || b.real,
  long: a.long || b.long,
  finest: Math.max(a.finest, b.finest),
  widest: Math.max(a.widest, b.widest),
});

const integerOf = (long: boolean): NumberType => (long ? longType : integerType);

/** The type of a typed primary or of word logic. Other expressions have none of their own. */
export function ownType(node: Expression): NumberType | undefined {
  switch (node.kind) {
    case 'Integer':
    case 'Typed':
      return node.type;
    case 'Read':
      return node.reference.type;
    case 'Call':
      return node.result;
    case 'String':
    case 'Location':
    case 'AddressOf':
      return integerType;
    case 'Bits':
      return integerOf(node.bits > 32);
    case 'Logic':
      return integerOf(operandsOf(node).long);
    default:
      return undefined;
  }
}

function findOperands(node: Expression): Operands {
  switch (node.kind) {
    case 'Real':
      return { ...none, real: true };
    case 'Negate':
      return operandsOf(node.operand);
    case 'Bracket':
      return operandsOf(node.inner);
    case 'Arithmetic':
      return together(operandsOf(node.left), operandsOf(node.right));
    case 'Conditional':
      return together(operandsOf(node.consequence), operandsOf(node.alternative));
    case 'Logic': {
      const isShift = node.operator.startsWith('S');
      return only(
        integerOf(operandsOf(node.left).long || (!isShift && operandsOf(node.right).long)),
      );
    }
    default:
      return only(ownType(node) ?? integerType);
  }
}

const known = new WeakMap<Expression, Operands>();

export function operandsOf(node: Expression): Operands {
  let operands = known.get(node);
  if (!operands) {
    operands = findOperands(node);
    known.set(node, operands);
  }
  return operands;
}

/** The four ways of working a term, in their order. */
export function workingType({ floating, fixed, real, long, finest }: Operands): NumberType {
  if (floating) return floating === 64 ? longFloatingType : floatingType;
  if (fixed) return { kind: 'fixed', bits: 64, total: 64, fraction: finest };
  if (real) return long ? longFloatingType : floatingType;
  return integerOf(long);
}
