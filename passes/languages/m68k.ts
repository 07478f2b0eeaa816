/**
 * The 68000 languages. They start with any number of registers and three operands to an
 * instruction, and end with nothing that the real machine does not have.
 *
 * An operation of one or two bytes leaves the rest of a data register alone, but after a Move of
 * that size, the rest may hold anything.
 */
import {
  data,
  defineLanguage,
  extend,
  list,
  one,
  type Sort,
  withRule,
} from '../framework/language.ts';
import { collect } from '../framework/walk.ts';
import type { CodeText } from './declarations.ts';
import { flowData, type Slot } from './flow.ts';
import type {
  CodeOperand,
  Condition,
  Hop,
  Location,
  Memory,
  Operation,
  Reach,
  Register,
  Size,
  Symbolic,
} from './m68k-fields.ts';
import type { Failure, Test } from './operators.ts';
import type { RoutineName } from './routines.ts';

const size = data<Size>();
const location = data<Location>();
const optionalLocation = data<Location | undefined>();
const locations = data<readonly Location[]>();
const register = data<Register>();
const registers = data<readonly Register[]>();
const label = data<string>();
const heading = { name: data<string>(), exported: data<boolean>(), blocks: list('block') };
const caseFields = { index: register, targets: data<readonly string[]>() };
const callFields = {
  callee: data<Register | Symbolic>(),
  routine: data<RoutineName | undefined>(),
  reads: registers,
  results: registers,
  /** The results among them. */
  destroys: registers,
};

export const Selected = defineLanguage('Selected', {
  program: { MachineProgram: { data: list('datum'), procedures: list('procedure') } },
  datum: flowData,
  procedure: { Subroutine: { ...heading, slots: data<readonly Slot[]>() } },
  block: { BasicBlock: { label, instructions: list('instruction'), exit: one('exit') } },
  instruction: {
    Move: { size, from: location, to: location },
    Lea: { address: data<Memory>(), to: register },
    /**
     * `to` becomes `left`, as the operation with `right` changes it. If `to` is in memory, so is
     * `left`, at the same place. Only the low `needed` bytes of the result are ever used.
     */
    Compute: {
      operation: data<Operation>(),
      size,
      needed: size,
      left: location,
      right: optionalLocation,
      to: location,
    },
    /** The first instruction of a procedure: takes its parameters. */
    Receive: { results: registers },
    Invoke: {
      callee: callFields.callee,
      routine: callFields.routine,
      operands: locations,
      results: registers,
    },
    /** An input that is tied to an output has the same location. */
    Code: { text: data<CodeText>(), operands: data<readonly CodeOperand[]>(), destroys: registers },
  },
  exit: {
    Jump: { target: label },
    /** `bit` asks whether the bit of `left` that `right` numbers is set. */
    Branch: {
      test: data<Test | 'bit'>(),
      size,
      left: location,
      right: location,
      yes: label,
      no: label,
    },
    /** Takes 1 from the counter's low half, and goes to `yes` unless that makes it -1. */
    CountDown: { counter: register, yes: label, no: label },
    /** The index counts from 0. Its register is destroyed. */
    Case: caseFields,
    Answer: { values: locations },
    Fail: { failure: data<Failure>() },
  },
});

/** Arguments and results are in the registers and stack slots of the calling convention. */
export const Conventional = extend(Selected, 'Conventional', {
  remove: ['Receive', 'Invoke', 'Answer'],
  add: {
    instruction: { Call: callFields },
    /** The procedure may leave the registers in `destroys` changed. */
    exit: { Return: { reads: registers, destroys: registers } },
  },
});

export const TwoAddress = extend(Conventional, 'TwoAddress', {
  remove: ['Compute'],
  add: {
    instruction: {
      /** `to` is changed by the operation with `from`. */
      Update: { operation: data<Operation>(), size, from: optionalLocation, to: location },
    },
  },
});

/** Each block knows which virtual registers are still needed after it. */
export const Live = extend(TwoAddress, 'Live', {
  remove: [],
  add: {
    block: {
      BasicBlock: {
        label,
        instructions: list('instruction'),
        exit: one('exit'),
        liveOut: registers,
      },
    },
  },
});

const namesVirtual = (node: object): boolean =>
  Object.entries(node).some(([field, value]) => {
    if (typeof value === 'string')
      return /^(from|to|left|right|base|index|counter)$/.test(field) && value.includes('.');
    return field !== 'span' && typeof value === 'object' && namesVirtual(value);
  });

export const Allocated = withRule(
  extend(TwoAddress, 'Allocated', { remove: [], add: {} }),
  (program) => {
    const node = collect(
      TwoAddress,
      program,
      'Move',
      'Lea',
      'Update',
      'Branch',
      'CountDown',
      'Case',
    ).find(namesVirtual);
    return node && { node, message: 'still has a virtual register' };
  },
);

/** A comparison is an instruction that sets the condition codes, and a branch only reads them. */
export const Flagged = extend(Allocated, 'Flagged', {
  remove: ['Branch'],
  add: {
    instruction: {
      /** `cmp` finds `to` less `from`; `tst` looks at `to`; `btst` sets Z if its bit is clear. */
      Examine: {
        operation: data<'cmp' | 'tst' | 'btst'>(),
        size,
        from: optionalLocation,
        to: location,
      },
    },
    exit: { BranchIf: { condition: data<Condition>(), yes: label, no: label } },
  },
});

/** Slots have become offsets from the stack pointer, and a procedure saves registers itself. */
export const Framed = extend(Flagged, 'Framed', {
  remove: [],
  add: {
    procedure: { Subroutine: heading },
    instruction: {
      Movem: { direction: data<'push' | 'pop'>(), registers },
      /** The short forms of MOVE, ADD and SUB with a small constant, and CLR. */
      Quick: {
        operation: data<'moveq' | 'addq' | 'subq' | 'clr'>(),
        size,
        value: data<number>(),
        to: location,
      },
    },
  },
});

/** The order of the blocks now matters: if no Hop is taken, the next block follows. */
export const Linear = extend(Framed, 'Linear', {
  remove: ['Jump', 'BranchIf', 'CountDown'],
  add: {
    instruction: { Call: { ...callFields, reach: data<Reach>() } },
    exit: {
      Hops: { hops: data<readonly Hop[]>() },
      Case: { ...caseFields, reach: data<Reach>() },
    },
  },
});

export const machineLanguages = [
  Selected,
  Conventional,
  TwoAddress,
  Live,
  Allocated,
  Flagged,
  Framed,
  Linear,
] as const;

export type MachineLanguage = (typeof machineLanguages)[number];

/** A node of the given sort, in any of the 68000 languages. */
export type Machine<S extends 'program' | 'procedure' | 'block' | 'instruction' | 'exit'> = Sort<
  MachineLanguage,
  S
>;

/** An instruction or an exit. */
export type Step = Machine<'instruction' | 'exit'>;
