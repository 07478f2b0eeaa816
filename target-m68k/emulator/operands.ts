/**
 * Operands: for each addressing mode, how to read it, write it and print it.
 *
 * An operand is made once, when an opcode is first decoded. It fetches its extension words each
 * time that it is used, so operands must be used in the order in which they are written.
 */
import { A0, type Cpu, SP } from './cpu.ts';
import { type Mode, modeOf, readCycles } from './modes.ts';
import { BYTE, LONG, load, type Size, signed, store, WORD } from './sizes.ts';
import {
  addressText,
  type CodeReader,
  indexedText,
  numberText,
  type Printable,
  registerName,
  relativeText,
} from './syntax.ts';

export interface Source extends Printable {
  readonly mode: Mode;
  /** The cycles to find it and read it. */
  readonly cycles: number;
  read(cpu: Cpu): number;
}

export interface Operand extends Source {
  write(cpu: Cpu, value: number): void;
  /** Writes to the place just read, without working out its address again. */
  writeBack(cpu: Cpu, value: number): void;
}

export interface MemoryOperand extends Operand {
  locate(cpu: Cpu): number;
}

/** A byte or a word replaces only the low end of a register. */
export function register(number: number, size: Size): Operand {
  const { spareBits } = size;
  const mask = (-1 >>> spareBits) | 0;
  const write = ({ registers }: Cpu, value: number): void => {
    registers[number] = (registers[number] & ~mask) | (value & mask);
  };
  return {
    mode: number < A0 ? 'Dn' : 'An',
    cycles: 0,
    text: () => registerName(number),
    read: (cpu) => (cpu.registers[number] << spareBits) >> spareBits,
    write,
    writeBack: write,
  };
}

export function immediate(size: Size): Source {
  const read = (code: Cpu | CodeReader): number =>
    size === LONG ? code.fetchLong() : signed(code.fetchWord(), size);
  const text = (code: CodeReader): string => `#${numberText(read(code), size)}`;
  return { mode: '#n', cycles: readCycles('#n', size), text, read };
}

/** A small constant held in the opcode itself. */
export function quick(value: number): Source {
  return { mode: '#n', cycles: 0, text: () => `#${value}`, read: () => value };
}

function inMemory(
  mode: Mode,
  size: Size,
  locate: (cpu: Cpu) => number,
  text: (code: CodeReader) => string,
): MemoryOperand {
  return {
    mode,
    cycles: readCycles(mode, size),
    text,
    read(cpu) {
      cpu.operandAddress = locate(cpu);
      return load(cpu.bus, cpu.operandAddress, size);
    },
    write: (cpu, value) => store(cpu.bus, locate(cpu), size, value),
    writeBack: (cpu, value) => store(cpu.bus, cpu.operandAddress, size, value),
    locate,
  };
}

/** The stack pointer must stay even, so a byte moves it by two. */
function stride(base: number, size: Size): number {
  return base === SP && size === BYTE ? 2 : size.bytes;
}

export function postincrement(base: number, size: Size): MemoryOperand {
  const step = stride(base, size);
  const locate = ({ registers }: Cpu): number => {
    const address = registers[base];
    registers[base] = address + step;
    return address;
  };
  return inMemory('(An)+', size, locate, () => `(${registerName(base)})+`);
}

export function predecrement(base: number, size: Size): MemoryOperand {
  const step = stride(base, size);
  const locate = ({ registers }: Cpu): number => {
    registers[base] -= step;
    return registers[base];
  };
  return inMemory('-(An)', size, locate, () => `-(${registerName(base)})`);
}

export function displaced(base: number, size: Size): MemoryOperand {
  return inMemory(
    'd(An)',
    size,
    (cpu) => (cpu.registers[base] + cpu.fetchWord()) | 0,
    (code) => `${code.fetchWord()}(${registerName(base)})`,
  );
}

/** The extension word holds a register, whether to use all of it, and a byte of displacement. */
function addIndex(cpu: Cpu, base: number): number {
  const extension = cpu.fetchWord();
  const index = cpu.registers[(extension >> 12) & 15];
  return (base + (extension & 0x800 ? index : signed(index, WORD)) + signed(extension, BYTE)) | 0;
}

/** The operand of a six-bit field that is known to name a place in memory. */
export function memoryOperand(field: number, size: Size): MemoryOperand {
  const base = A0 + (field & 7);
  const mode = modeOf(field);
  switch (mode) {
    case '(An)+':
      return postincrement(base, size);
    case '-(An)':
      return predecrement(base, size);
    case 'd(An)':
      return displaced(base, size);
    case 'd(An,Xn)':
      return inMemory(
        mode,
        size,
        (cpu) => addIndex(cpu, cpu.registers[base]),
        (code) => indexedText(code, base),
      );
    case 'abs.w':
      return inMemory(
        mode,
        size,
        (cpu) => cpu.fetchWord(),
        (code) => `${addressText(code, code.fetchWord())}:w`,
      );
    case 'abs.l':
      return inMemory(
        mode,
        size,
        (cpu) => cpu.fetchLong(),
        (code) => absoluteLongText(code, code.fetchLong()),
      );
    case 'd(PC)':
      return inMemory(
        mode,
        size,
        (cpu) => (cpu.pc + cpu.fetchWord()) | 0,
        (code) => relativeText(code, false),
      );
    case 'd(PC,Xn)':
      return inMemory(
        mode,
        size,
        (cpu) => addIndex(cpu, cpu.pc),
        (code) => relativeText(code, true),
      );
    default:
      return inMemory(
        '(An)',
        size,
        (cpu) => cpu.registers[base],
        () => `(${registerName(base)})`,
      );
  }
}

/** Unless told otherwise, the assembler shortens an address that fits a word. */
function absoluteLongText(code: CodeReader, address: number): string {
  return addressText(code, address) + (address === signed(address, WORD) ? ':l' : '');
}

/** The operand of a six-bit field that is known not to be immediate. */
export function operand(field: number, size: Size): Operand {
  return field <= SP ? register(field, size) : memoryOperand(field, size);
}

/** The operand of any six-bit field. */
export function source(field: number, size: Size): Source {
  return modeOf(field) === '#n' ? immediate(size) : operand(field, size);
}
