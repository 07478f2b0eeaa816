/** The bits that a typed primary or word logic gives; the lowered forms are in `lowered.ts`. */
import { dispatch, type Table } from '../../passes/framework/walk.ts';
import { integerType, longType } from '../../passes/languages/numbers.ts';
import type { LogicOperator } from '../../passes/languages/resolved.ts';
import type { Tree, TreeNode } from '../../passes/languages/trees.ts';
import { call } from './calls.ts';
import { holds } from './conditions.ts';
import { loweredValues } from './lowered.ts';
import { wrap } from './numbers.ts';
import { operandsOf, ownType } from './operands.ts';
import { extract, load, maskOf, placeOf } from './places.ts';
import { dataNamed, type Frame, undefinedBehaviour } from './state.ts';
import { checkedValue, valueAs, valueFor } from './terms.ts';

type Expression = Tree<'expression'>;

export const word = (value: number): bigint => BigInt(value | 0);

export function logic(operator: LogicOperator, left: bigint, right: bigint, width: number): bigint {
  if (operator === 'DIFFER') return left ^ right;
  if (operator === 'UNION') return left | right;
  if (operator === 'MASK') return left & right;
  const count = right < 0n || right > 64n ? 64n : right;
  if (operator === 'SRA') return left >> count;
  const shifted = operator === 'SLL' ? left << count : BigInt.asUintN(width, left) >> count;
  return BigInt.asIntN(width, shifted);
}

/** An operand of word logic or BITS. A bracket has no bits until it is given a type. */
function rawOperand(node: Expression, frame: Frame): bigint {
  if (ownType(node)) return bitsOf(node, frame);
  return valueAs(node, operandsOf(node).long ? longType : integerType, frame);
}

function bits(node: TreeNode<'Bits'>, frame: Frame): bigint {
  const { operand } = node;
  const whole =
    operand.kind === 'Read' && operand.reference.type.bits > 8
      ? load(placeOf(operand.reference, frame), node.span, frame, maskOf(node))
      : rawOperand(operand, frame);
  return extract(whole, { ...node, signed: false }, node.bits > 32 ? 64 : 32);
}

/** These have no value apart from a required type, so `terms.ts` never asks for their bits. */
function untyped({ kind }: Expression): never {
  throw new Error(`a ${kind} has no type of its own`);
}

let table: Table<Expression, Frame, bigint> | undefined;

const sourceValues = {
  Integer: ({ value }) => value,
  String: ({ bytes, unit }, { machine }) => word(machine.layout.addressOfString(bytes) / unit),
  Read: ({ reference, span }, frame) => load(placeOf(reference, frame), span, frame),
  Location: ({ reference, unit }, frame) =>
    reference.kind === 'Anonymous'
      ? valueAs(reference.address, integerType, frame)
      : word(placeOf(reference, frame).address / unit),
  AddressOf: ({ name, span }, frame) => word(dataNamed(name, span, frame).address),
  Call(node, frame) {
    const answer = call(node, frame);
    if (answer !== undefined || !frame.machine.reportsUndefined) return answer ?? 0n;
    return undefinedBehaviour('this uses the value of a call that gave no ANSWER', node.span);
  },
  Typed: ({ type, operand }, frame) => wrap(valueFor(operand, type, frame), type),
  Logic({ operator, left, right }, frame) {
    const width = operandsOf(left).long ? 64 : 32;
    return logic(operator, rawOperand(left, frame), rawOperand(right, frame), width);
  },
  Bits: bits,
  Checked: ({ type, unsigned, operand }, frame) => checkedValue(operand, type, unsigned, frame),
  Conditional: ({ condition, consequence, alternative }, frame) =>
    bitsOf(holds(condition, frame) ? consequence : alternative, frame),
  Real: untyped,
  Negate: untyped,
  Arithmetic: untyped,
  Bracket: untyped,
} satisfies Partial<Table<Expression, Frame, bigint>>;

export function bitsOf(node: Expression, frame: Frame): bigint {
  // These files import one another, so the table is put together when it is first needed.
  table ??= { ...sourceValues, ...loweredValues };
  return dispatch(table, node, frame);
}
