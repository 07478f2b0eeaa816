/**
 * The tree language in which all arithmetic is spelt out. It divides the passes that lower
 * expressions from those that lower data and procedures.
 *
 * A value is just 32 or 64 bits. The types that remain say only how much room something takes:
 * reading a BYTE extends its sign, assigning to one keeps the low bits, and nothing else is ever
 * converted. A 64-bit value is only moved, joined, halved or handed to a routine. Evaluation is
 * left to right, and an assignment finds its destination first.
 */
import { data, extend, list, one } from '../framework/language.ts';
import type { Chunk, Item, Storage } from './declarations.ts';
import type { NumberType } from './numbers.ts';
import type { BinaryOperator, Failure, Test, UnaryOperator } from './operators.ts';
import { Resolved } from './resolved.ts';
import type { RoutineName } from './routines.ts';

const type = data<NumberType>();
const expression = one('expression');

/** What Explicit adds. The languages of `expression-steps.ts` take these up a few at a time. */
export const explicitForms = {
  declaration: {
    /** A data declaration whose presets have become bytes. */
    Store: {
      items: data<readonly Item[]>(),
      storage: data<Storage>(),
      initial: data<readonly Chunk[]>(),
    },
  },
  statement: {
    /** Ends the program with a run-time error that names this node's place. */
    Fail: { failure: data<Failure>() },
  },
  reference: {
    /** A variable of the compiler's own. It needs no declaration, and has no address. */
    Temporary: { name: data<string>(), type },
    /** What lies at a byte address. */
    At: { type, address: expression },
  },
  expression: {
    /** A signed 32-bit constant. */
    Word: { value: data<number>() },
    /** The byte address of a string's bytes, which are word-aligned. */
    Text: { bytes: data<readonly number[]>() },
    /** The byte address of a reference. */
    Address: { reference: one('reference') },
    Binary: { operator: data<BinaryOperator>(), left: expression, right: expression },
    Unary: { operator: data<UnaryOperator>(), operand: expression },
    Routine: { name: data<RoutineName>(), operands: list('expression') },
    Join: { high: expression, low: expression },
    Half: { half: data<'high' | 'low'>(), operand: expression },
    /** Obeys `effect`, which holds no label or GOTO, and then gives `value`. */
    After: { effect: one('statement'), value: expression },
  },
  condition: {
    Test: { test: data<Test>(), left: expression, right: expression },
  },
  actual: {
    /** `type` is that of the value, which for a BYTE has been extended to a word. */
    CodedValue: { value: expression, type, code: data<number>() },
    CodedLocation: { reference: one('reference'), code: data<number>() },
  },
};

export const Explicit = extend(Resolved, 'Explicit', {
  remove: [
    'For',
    'Single',
    'While',
    'Step',
    'Field',
    'Anonymous',
    'PartOf',
    'Integer',
    'Real',
    'String',
    'Location',
    'Negate',
    'Arithmetic',
    'Bracket',
    'Typed',
    'Logic',
    'Bits',
    'Compare',
    'Data',
    'ValuePair',
    'LocationPair',
  ],
  add: explicitForms,
});
