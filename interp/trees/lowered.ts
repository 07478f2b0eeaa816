/** The values of the forms that passes make. The oracle itself meets none of them. */
import type { Table } from '../../passes/framework/walk.ts';
import type { NumberType, Rational } from '../../passes/languages/numbers.ts';
import { routines } from '../../passes/languages/routines.ts';
import type { Tree } from '../../passes/languages/trees.ts';
import { runRoutine } from '../routines.ts';
import { fromWords, operateOnWord, operateOnWords, toWords } from '../words.ts';
import { argumentsOf, invoke } from './calls.ts';
import {
  nearest,
  negate,
  operate,
  product,
  reciprocal,
  round,
  roundConstant,
  scaledValue,
  timesPowerOfTwo,
  whole,
} from './numbers.ts';
import { extract, placeOf } from './places.ts';
import { type Frame, fail, lookUp, runTimeError } from './state.ts';
import { execute, labelOf } from './statements.ts';
import { converted } from './terms.ts';
import { bitsOf, logic, word } from './values.ts';

type Expression = Tree<'expression'>;

const wordOf = (node: Expression, frame: Frame): number => Number(bitsOf(node, frame));

const exact = (node: Expression, type: NumberType, frame: Frame): Rational =>
  type.kind === 'floating' ? whole(0n) : scaledValue(bitsOf(node, frame), type);

export const loweredValues = {
  Constant: ({ value, type }) => roundConstant(value, type),
  Convert: (node, frame) => converted(bitsOf(node.operand, frame), node.from, node.to, node),
  Operation({ operator, type, left, right, span }, frame) {
    const [a, b] = [bitsOf(left, frame), bitsOf(right, frame)];
    if (operator === '/' && b === 0n && type.kind !== 'floating') fail('division', span);
    return operate(operator, a, b, type);
  },
  Negation: ({ type, operand }, frame) => negate(bitsOf(operand, frame), type),
  Product({ operator, type, left, leftType, right, rightType, span }, frame) {
    const [a, b] = [exact(left, leftType, frame), exact(right, rightType, frame)];
    if (operator === '/' && b.numerator === 0n) fail('division', span);
    return round(product(a, operator === '*' ? b : reciprocal(b)), type);
  },
  Wrap: ({ bits, operand }, frame) => BigInt.asIntN(bits, bitsOf(operand, frame)),
  Bitwise: ({ operator, width, left, right }, frame) =>
    logic(operator, bitsOf(left, frame), bitsOf(right, frame), width),
  Extract: (node, frame) => extract(bitsOf(node.operand, frame), node, node.to),
  InRange({ lowest, highest, failure, operand, span }, frame) {
    const value = bitsOf(operand, frame);
    return value >= lowest && value <= highest ? value : fail(failure, span);
  },
  NonZero: ({ operand, span }, frame) => bitsOf(operand, frame) || fail('division', span),

  Whole: ({ value }) => value,
  Exact({ operator, left, right }, frame) {
    const [a, b] = [bitsOf(left, frame), bitsOf(right, frame)];
    return operator === '*' ? a * b : operator === '+' ? a + b : a - b;
  },
  ShiftUp: ({ places, operand }, frame) => bitsOf(operand, frame) << BigInt(places),
  RoundDown: ({ places, operand }, frame) =>
    nearest(timesPowerOfTwo(whole(bitsOf(operand, frame)), -places)),
  Quotient({ places, left, right, span }, frame) {
    const [a, b] = [bitsOf(left, frame), bitsOf(right, frame) || fail('division', span)];
    return nearest(timesPowerOfTwo(product(whole(a), reciprocal(whole(b))), places));
  },

  Word: ({ value }) => BigInt(value),
  Text: ({ bytes }, { machine }) => word(machine.layout.addressOfString(bytes)),
  Address: ({ reference }, frame) => word(placeOf(reference, frame).address),
  Binary: ({ operator, left, right }, frame) =>
    BigInt(operateOnWords(operator, wordOf(left, frame), wordOf(right, frame))),
  Unary: ({ operator, operand }, frame) => BigInt(operateOnWord(operator, wordOf(operand, frame))),
  Routine({ name, operands }, frame) {
    const widths = routines[name].operands;
    const words = operands.flatMap((operand, i) => toWords(bitsOf(operand, frame), widths[i]));
    return fromWords(runRoutine(name, words));
  },
  Join: ({ high, low }, frame) => fromWords([wordOf(high, frame), wordOf(low, frame)]),
  Half: ({ half, operand }, frame) =>
    BigInt(toWords(bitsOf(operand, frame), 64)[half === 'high' ? 0 : 1]),
  LabelValue: ({ destination }, frame) =>
    word(frame.machine.handles.wordFor(labelOf(destination, frame), frame)),
  ProcedureAddress: ({ name }, frame) =>
    word(frame.machine.handles.wordFor(lookUp(name, frame), frame)),
  StaticLink: () => 0n,
  CallAt(node, frame) {
    const callee = frame.machine.handles.bindingOf(wordOf(node.address, frame));
    if (!callee) return runTimeError('a call of what is not a procedure', node.span);
    return invoke(callee, argumentsOf(node.actuals, frame), node, frame) ?? 0n;
  },
  After({ effect, value }, frame) {
    const leaving = execute(effect, frame);
    if (leaving) throw leaving;
    return bitsOf(value, frame);
  },
} satisfies Partial<Table<Expression, Frame, bigint>>;
