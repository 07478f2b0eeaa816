/** Which registers a 68000 instruction reads and writes. */
import type { Machine, Step } from '../languages/m68k.ts';
import type { Location, Memory, Register } from '../languages/m68k-fields.ts';

/** Told of each use and setting of a register, in the order in which they happen. */
export interface Mentions {
  use(register: Register): void;
  set(register: Register): void;
}

export const dataRegisters = ['d0', 'd1', 'd2', 'd3', 'd4', 'd5', 'd6', 'd7'] as const;
export const addressRegisters = ['a0', 'a1', 'a2', 'a3', 'a4', 'a5', 'a6'] as const;
/** All that the allocator may hand out: a7 is the stack pointer. */
export const allRegisters: readonly Register[] = [...dataRegisters, ...addressRegisters];

export const isRegister = (place: Location | undefined): place is Register =>
  typeof place === 'string';
export const isVirtual = (register: Register): boolean => register.length > 2;
export const isAddressRegister = (place: Location | undefined): boolean =>
  isRegister(place) && !isVirtual(place) && place[0] === 'a';
export const isMemory = (place: Location | undefined): place is Memory =>
  typeof place === 'object' && place.mode === 'memory';
export const isConstant = (place: Location | undefined): boolean =>
  typeof place === 'number' || (typeof place === 'object' && place.mode === 'symbol');

export function read(place: Location | undefined, mentions: Mentions): void {
  if (isRegister(place)) mentions.use(place);
  if (!isMemory(place)) return;
  if (place.base) mentions.use(place.base);
  if (place.index) mentions.use(place.index);
  if (place.base && place.step) mentions.set(place.base);
}

function write(place: Location, mentions: Mentions): void {
  if (isRegister(place)) mentions.set(place);
  else read(place, mentions);
}

/** Reports what the step reads, and then what it writes. */
export function mention(step: Step, mentions: Mentions): void {
  switch (step.kind) {
    case 'Move':
      read(step.from, mentions);
      write(step.to, mentions);
      break;
    case 'Lea':
      read(step.address, mentions);
      mentions.set(step.to);
      break;
    case 'Compute':
      if (!isMemory(step.to)) read(step.left, mentions);
      read(step.right, mentions);
      write(step.to, mentions);
      break;
    case 'Update':
      read(step.from, mentions);
      if (isRegister(step.to)) mentions.use(step.to);
      write(step.to, mentions);
      break;
    case 'Receive':
    case 'Invoke':
    case 'Call': {
      const operands =
        step.kind === 'Call' ? step.reads : step.kind === 'Invoke' ? step.operands : [];
      if (step.kind !== 'Receive') read(step.callee, mentions);
      for (const operand of operands) read(operand, mentions);
      for (const result of step.kind === 'Call' ? step.destroys : step.results)
        mentions.set(result);
      break;
    }
    case 'Code': {
      const isOutput = (_: unknown, i: number): boolean => step.text.operands[i].output;
      for (const { location } of step.operands.filter((o, i) => !isOutput(o, i)))
        read(location, mentions);
      const outputs = step.operands.filter(isOutput).map(({ location }) => location);
      for (const location of outputs.filter(isMemory)) read(location, mentions);
      for (const register of [...outputs.filter(isRegister), ...step.destroys])
        mentions.set(register);
      break;
    }
    case 'Branch':
      read(step.left, mentions);
      read(step.right, mentions);
      break;
    case 'CountDown':
    case 'Case': {
      const register = step.kind === 'Case' ? step.index : step.counter;
      mentions.use(register);
      mentions.set(register);
      break;
    }
    case 'Answer':
    case 'Return':
      for (const value of step.kind === 'Answer' ? step.values : step.reads) read(value, mentions);
      break;
    case 'Examine':
      read(step.from, mentions);
      read(step.to, mentions);
      break;
  }
}

export function forEachStep(
  blocks: readonly Machine<'block'>[],
  visit: (step: Step) => void,
): void {
  for (const { instructions, exit } of blocks) {
    for (const instruction of instructions) visit(instruction);
    visit(exit);
  }
}
