/** Calls procedures (chapter 8). */
import { dispatch, type Table } from '../../passes/framework/walk.ts';
import { integerType, type NumberType } from '../../passes/languages/numbers.ts';
import { linuxSymbol } from '../../passes/languages/routines.ts';
import type { Tree, TreeNode } from '../../passes/languages/trees.ts';
import { wrap } from './numbers.ts';
import { operandsOf, ownType, requiredType, workingType } from './operands.ts';
import { placeOf, store } from './places.ts';
import {
  type Binding,
  type Data,
  dataNamed,
  type Frame,
  lookUp,
  missing,
  runTimeError,
  undefinedBehaviour,
} from './state.ts';
import { execute, labelOf } from './statements.ts';
import { valueAs, valueFor } from './terms.ts';
import { bitsOf } from './values.ts';

/** What an actual parameter comes to. `code` is set for a formal pair. */
export type Argument = (Binding | { is: 'value'; value: bigint; type: NumberType }) & {
  code?: number;
};

/** Beyond this, the interpreter's own stack grows slow, though it is far from full. */
const deepestCall = 300_000;

/** The second word of a formal pair. */
function typeCode(type: NumberType): number {
  const letters = { integer: 'sil', fixed: ' xy', floating: ' fd' }[type.kind];
  const letter = letters.charCodeAt([8, 32, 64].indexOf(type.bits));
  return type.kind === 'fixed' ? letter | (type.total << 8) | (type.fraction << 16) : letter;
}

function located(reference: Tree<'reference'>, frame: Frame): Data {
  const { address } = placeOf(reference, frame);
  const isByte = reference.type.bits === 8;
  return { is: 'data', address, start: address, end: address + 8, isByte };
}

function valuePair(
  node: Tree<'expression'>,
  type: NumberType,
  code: number,
  frame: Frame,
): Argument {
  return { is: 'value', value: valueAs(node, type, frame), type: requiredType(type), code };
}

const actuals: Table<Tree<'actual'>, Frame, Argument> = {
  ValueActual: ({ value, type }, frame) => ({
    is: 'value',
    value: valueFor(value, type, frame),
    type,
  }),
  LocationActual: ({ reference }, frame) => located(reference, frame),
  ArrayActual: ({ name, span, bounds }, frame) => {
    const array = dataNamed(name, span, frame);
    return bounds ? { ...array, bounds } : array;
  },
  TableActual: ({ name, span }, frame) => dataNamed(name, span, frame),
  LabelActual: ({ destination }, frame) => labelOf(destination, frame),
  SwitchActual: ({ name }, frame) => lookUp(name, frame),
  ProcedureActual: ({ name }, frame) => lookUp(name, frame),
  ValuePair({ value }, frame) {
    const type = ownType(value) ?? workingType(operandsOf(value));
    return valuePair(value, type, typeCode(type), frame);
  },
  LocationPair: ({ reference }, frame) => ({
    ...located(reference, frame),
    code: typeCode(reference.type),
  }),
  CodedValue: ({ value, type, code }, frame) => valuePair(value, type, code, frame),
  CodedLocation: ({ reference, code }, frame) => ({ ...located(reference, frame), code }),
};

export const argumentsOf = (nodes: readonly Tree<'actual'>[], frame: Frame): Argument[] =>
  nodes.map((actual) => dispatch(actuals, actual, frame));

function local(name: string, value: bigint, type: NumberType, frame: Frame): void {
  const size = Math.max(4, type.bits / 8);
  const address = frame.machine.stack.allocate(size);
  frame.bindings.set(name, { is: 'data', address, start: address, end: address + size });
  store({ type, address }, value, frame);
}

function bind(formal: Tree<'formal'>, given: Argument | undefined, frame: Frame): void {
  if (!given) return;
  if (given.is === 'value') {
    local(
      formal.name,
      given.value,
      formal.kind === 'ValueFormal' ? formal.type : given.type,
      frame,
    );
  } else if (formal.kind === 'TableFormal' && given.is === 'data') {
    const { width, length } = formal.shape;
    frame.bindings.set(formal.name, {
      ...given,
      bounds: [{ lower: 0, upper: width * length - 1 }],
    });
  } else frame.bindings.set(formal.name, given);
  if (formal.kind === 'PairFormal') local(formal.code, BigInt(given.code ?? 0), integerType, frame);
}

function systemCall(given: readonly Argument[], { machine }: Frame): bigint {
  const [number, ...rest] = given.map((each) => {
    if (each.is === 'value') return Number(each.value);
    return each.is === 'data' ? each.address : 0;
  });
  const answer = machine.linux.call(number, rest);
  const [read, timeOfDay] = [3, 78];
  if (number === read) machine.stack.markSet(rest[1], answer);
  if (number === timeOfDay) machine.stack.markSet(rest[0], 8);
  return BigInt(answer);
}

/** The ANSWER, if there is one. A jump out of the procedure is thrown, as its Label. */
export function invoke(
  callee: Binding,
  given: readonly Argument[],
  { span }: Tree<'expression'>,
  caller: Frame,
): bigint | undefined {
  if (callee.is !== 'procedure') {
    const name = callee.is === 'import' ? callee.name : callee.is;
    return name === linuxSymbol ? systemCall(given, caller) : missing(name, span);
  }
  const { machine } = caller;
  const { recursive, formals, body, result } = callee.node;
  const guarded = !recursive && machine.reportsUndefined;
  if (guarded && machine.entered.has(callee)) {
    undefinedBehaviour('this enters a procedure again that is not RECURSIVE', span);
  }
  if (machine.depth >= deepestCall) runTimeError('stack overflow');
  const frame: Frame = { machine, outer: callee.frame, bindings: new Map() };
  const { pointer } = machine.stack;
  machine.depth++;
  if (guarded) machine.entered.add(callee);
  try {
    for (const [i, formal] of formals.entries()) bind(formal, given[i], frame);
    const leaving = execute(body, frame);
    if (leaving?.is === 'label') throw leaving;
    return leaving && result?.bits === 8 ? wrap(leaving.value, result) : leaving?.value;
  } finally {
    if (guarded) machine.entered.delete(callee);
    machine.depth--;
    machine.stack.pointer = pointer;
  }
}

export const call = (node: TreeNode<'Call'>, frame: Frame): bigint | undefined =>
  invoke(lookUp(node.name, frame), argumentsOf(node.actuals, frame), node, frame);

/** Evaluates an expression whose value is not wanted. */
export function perform(node: Tree<'expression'>, frame: Frame): undefined {
  if (node.kind === 'Call') call(node, frame);
  else bitsOf(node, frame);
}
