/** Finds a term's operands, and the type that they choose for it to be worked in (§6.1.3). */
import type { Sort } from '../framework/language.ts';
import type { convertingLanguages } from '../languages/expression-steps.ts';
import {
  floatingType,
  integerType,
  longFloatingType,
  longType,
  type NumberType,
} from '../languages/numbers.ts';
import type { LogicOperator } from '../languages/resolved.ts';
import { fractionOf, longFixed } from './representation.ts';

type Expression = Sort<(typeof convertingLanguages)[number], 'expression'>;

export interface Operands {
  readonly types: readonly NumberType[];
  readonly holdsReal: boolean;
}

export const isShift = (operator: LogicOperator): boolean =>
  operator === 'SLL' || operator === 'SRL' || operator === 'SRA';

/** Remembered, or a long chain of word logic would be searched again at each link. */
const logicTypes = new WeakMap<Expression, NumberType>();

/** The type of a typed primary or word-logic factor. Anything else has none of its own. */
export function ownType(node: Expression): NumberType | undefined {
  switch (node.kind) {
    case 'Integer':
    case 'Typed':
    case 'Checked':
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
      return node.bits > 32 ? longType : integerType;
    case 'Logic': {
      const sides = isShift(node.operator) ? [node.left] : [node.left, node.right];
      const type = logicTypes.get(node) ?? rawType(...sides);
      logicTypes.set(node, type);
      return type;
    }
    default:
      return undefined;
  }
}

/** The integer type as which word logic sees these expressions. */
export function rawType(...nodes: Expression[]): NumberType {
  return operandsOf(...nodes).types.some((type) => type.bits === 64) ? longType : integerType;
}

/** The typed primaries and word-logic factors, seen through brackets and conditional arms. */
export function operandsOf(...nodes: Expression[]): Operands {
  const types: NumberType[] = [];
  let holdsReal = false;
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const type = ownType(node);
    if (type) types.push(type);
    else if (node.kind === 'Arithmetic') nodes.push(node.left, node.right);
    else if (node.kind === 'Conditional') nodes.push(node.consequence, node.alternative);
    else if (node.kind === 'Negate') nodes.push(node.operand);
    else if (node.kind === 'Bracket') nodes.push(node.inner);
    else holdsReal = true;
  }
  return { types, holdsReal };
}

/** The first way that applies, from the table in book/reference/arithmetic.md. */
export function workingType({ types, holdsReal }: Operands): NumberType {
  const floating = types.filter((type) => type.kind === 'floating');
  if (floating.length > 0) return floating.find((type) => type.bits === 64) ?? floatingType;
  if (types.some((type) => type.kind === 'fixed')) {
    return longFixed(types.map(fractionOf).reduce((finest, each) => Math.max(finest, each)));
  }
  const isLong = types.some((type) => type.bits === 64);
  if (holdsReal) return isLong ? longFloatingType : floatingType;
  return isLong ? longType : integerType;
}
