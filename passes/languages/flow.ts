/**
 * Flow graphs of three-address code: the language of the optimiser, and the back end's input.
 *
 * Every value is one 32-bit word. A procedure is a list of blocks, of which the first is its
 * entry and has no jump to it. Nothing of Coral is left: no nesting, no types, no jumps between
 * procedures. A temporary that has not been set holds any value.
 */
import { data, defineLanguage, type Kind, list, one, type Sort } from '../framework/language.ts';
import type { Chunk, CodeText } from './declarations.ts';
import type { BinaryOperator, Failure, Test, UnaryOperator } from './operators.ts';
import type { RoutineName } from './routines.ts';

/** A variable with no address, private to one activation of a procedure. */
export type Temporary = string;

/** The address of a procedure, of static data, or of a slot in this activation's frame. */
export interface Address {
  readonly space: 'static' | 'frame';
  readonly name: string;
  readonly offset: number;
}

/** A number is a signed 32-bit constant. */
export type Operand = Temporary | number | Address;

export interface Slot {
  readonly name: string;
  readonly size: number;
}

/** A word of static data that starts as an address. */
export interface Pointer {
  readonly offset: number;
  readonly to: Address;
}

const name = data<string>();
const to = data<Temporary>();
const temporaries = data<readonly Temporary[]>();
const operand = data<Operand>();
const operands = data<readonly Operand[]>();
const label = data<string>();
const bytes = data<1 | 2 | 4>();
/** ABSOLUTE data may be a device, so each access must happen just as written. */
const volatile = data<boolean>();

/** Data stays like this all the way to the assembler. */
export const flowData = {
  /**
   * One declaration's storage, word-aligned, and zero where nothing else is said. An address
   * made from its name never leads outside it. A Coral declaration is named after its first item.
   */
  Static: {
    name,
    size: data<number>(),
    initial: data<readonly Chunk[]>(),
    pointers: data<readonly Pointer[]>(),
    /** Link names by which other objects may reach it, and may define it too. */
    shared: data<readonly { readonly name: string; readonly offset: number }[]>(),
  },
  /** Memory that must exist at a fixed address. Code reaches it by number, not by name. */
  Absolute: { name, address: data<number>(), size: data<number>() },
};

export const Flow = defineLanguage('Flow', {
  program: {
    /** Names that it uses but does not define are left for the linker. */
    FlowProgram: { data: list('datum'), procedures: list('procedure') },
  },

  datum: flowData,

  procedure: {
    Function: {
      name,
      /** Whether code outside this program may call it. */
      exported: data<boolean>(),
      parameters: temporaries,
      /** How many words it returns: two for a 64-bit value, the high one first. */
      results: data<0 | 1 | 2>(),
      slots: data<readonly Slot[]>(),
      blocks: list('block'),
    },
  },

  block: {
    BasicBlock: { label, instructions: list('instruction'), exit: one('exit') },
  },

  instruction: {
    Copy: { to, from: operand },
    Binary: { to, operator: data<BinaryOperator>(), left: operand, right: operand },
    Unary: { to, operator: data<UnaryOperator>(), operand },
    /** One or two bytes are extended by their sign if `signed`, else by zeros. */
    Load: { to, address: operand, bytes, signed: data<boolean>(), volatile },
    Store: { address: operand, value: operand, bytes, volatile },
    /**
     * A call through a temporary, or of an undefined name, may pass more operands than the
     * callee has parameters, and may ask for more or fewer results than it gives.
     */
    Call: { results: temporaries, callee: operand, operands },
    Routine: { results: temporaries, name: data<RoutineName>(), operands },
    /** A CODE statement. To the optimiser it is a call of a procedure that it cannot see. */
    Assembly: { results: temporaries, text: data<CodeText>(), operands },
  },

  exit: {
    Jump: { target: label },
    /** Compares only the low `bytes` of each operand. */
    Branch: { test: data<Test>(), bytes, left: operand, right: operand, yes: label, no: label },
    /** The index counts from 0, and is known to be in range. */
    Case: { index: operand, targets: data<readonly string[]>() },
    Return: { values: operands },
    /** Ends the program with a run-time error that names this node's place. */
    Fail: { failure: data<Failure>() },
  },
});

export type FlowProgram = Kind<typeof Flow, 'FlowProgram'>;
export type Procedure = Sort<typeof Flow, 'procedure'>;
export type Block = Sort<typeof Flow, 'block'>;
export type Instruction = Sort<typeof Flow, 'instruction'>;
export type Exit = Sort<typeof Flow, 'exit'>;
