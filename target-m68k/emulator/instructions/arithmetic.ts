/** Arithmetic and logic on two operands: ADD, SUB, AND, OR, EOR and their relatives. */
import {
  add,
  addDecimal,
  addExtended,
  and,
  exclusiveOr,
  or,
  subtract,
  subtractDecimal,
  subtractExtended,
} from '../alu.ts';
import { A0 } from '../cpu.ts';
import {
  addressedForm,
  changeCycles,
  combining,
  type Fields,
  type Form,
  form,
  type Instruction,
  type Operation,
  sizedForm,
} from '../instruction.ts';
import { ALL, ALTERABLE, DATA, DATA_ALTERABLE, MEMORY_ALTERABLE, type Mode } from '../modes.ts';
import {
  immediate,
  type Operand,
  operand,
  predecrement,
  quick,
  register,
  type Source,
  source,
} from '../operands.ts';
import { BYTE, LONG, SIZES, type Size, WORD } from '../sizes.ts';

/** The adder is 16 bits wide, so a long takes a second turn. A read from memory hides half. */
function longCycles(from: Source): number {
  return (from.cycles === 0 || from.mode === '#n' ? 8 : 6) + from.cycles;
}

/** `add.w (%a0),%d1` */
function intoRegister(
  name: string,
  bits: string,
  operation: Operation,
  modes: readonly Mode[],
): Form {
  return sizedForm(`${bits} rrr 0 ss eeeeee`, modes, ({ r, e }, size) => {
    const from = source(e, size);
    const cycles = size === LONG ? longCycles(from) : 4 + from.cycles;
    return combining(name, operation, size, [from, register(r, size)], cycles);
  });
}

/** `add.w %d1,(%a0)` */
function fromRegister(
  name: string,
  bits: string,
  operation: Operation,
  modes: readonly Mode[],
): Form {
  return sizedForm(`${bits} rrr 1 ss eeeeee`, modes, ({ r, e }, size) => {
    const to = operand(e, size);
    return combining(name, operation, size, [register(r, size), to], changeCycles(to, size, 8));
  });
}

/** `addi.w #100,(%a0)` */
function withImmediate(name: string, bits: string, operation: Operation): Form {
  return sizedForm(`0000 ${bits} ss eeeeee`, DATA_ALTERABLE, ({ e }, size) => {
    const from = immediate(size);
    const to = operand(e, size);
    return combining(name, operation, size, [from, to], from.cycles + changeCycles(to, size, 8));
  });
}

/** An address register changes as a whole, whatever the size, and the flags stay as they were. */
function adjustAddress(
  name: string,
  sign: number,
  size: Size,
  from: Source,
  to: number,
): Instruction {
  return {
    mnemonic: `${name}.${size.suffix}`,
    operands: [from, register(to, LONG)],
    cycles: size === LONG ? longCycles(from) : 8 + from.cycles,
    run(cpu) {
      const amount = from.read(cpu);
      cpu.registers[to] += sign * amount;
    },
  };
}

/** `adda.w %d0,%a1` */
function intoAddress(name: string, bits: string, sign: number): Form {
  return addressedForm(`${bits} rrr l 11 eeeeee`, ALL, ({ r, l, e }) => {
    const size = l ? LONG : WORD;
    return adjustAddress(name, sign, size, source(e, size), A0 + r);
  });
}

/** `addq.w #8,%d0`, where 8 is encoded as 0. */
function withQuick(name: string, bit: string, operation: Operation, sign: number): Form {
  return sizedForm(`0101 nnn ${bit} ss eeeeee`, ALTERABLE, ({ n, e }, size) => {
    const from = quick(n || 8);
    const to = operand(e, size);
    if (to.mode === 'An') return adjustAddress(name, sign, size, from, e);
    return combining(name, operation, size, [from, to], changeCycles(to, size, 8));
  });
}

/** `addx.l %d0,%d1` or `addx.l -(%a0),-(%a1)`: a link in a chain that X carries along. */
function chainOperands({ x, y, m }: Fields, size: Size): [Operand, Operand] {
  if (m) return [predecrement(A0 + y, size), predecrement(A0 + x, size)];
  return [register(y, size), register(x, size)];
}

function binaryChain(name: string, bits: string, operation: Operation): Form {
  return form(`${bits} xxx 1 ss 00 m yyy`, (fields) => {
    const size = SIZES.at(fields.s);
    const [inRegisters, inMemory] = size === LONG ? [8, 30] : [4, 18];
    const cycles = fields.m ? inMemory : inRegisters;
    return size && combining(name, operation, size, chainOperands(fields, size), cycles);
  });
}

/** Decimal arithmetic is always on a byte, and is written with no size. */
function decimalChain(mnemonic: string, bits: string, operation: Operation): Form {
  return form(`${bits} xxx 1 00 00 m yyy`, (fields) => ({
    ...combining(mnemonic, operation, BYTE, chainOperands(fields, BYTE), fields.m ? 18 : 6),
    mnemonic,
  }));
}

export const ARITHMETIC: readonly Form[] = [
  intoRegister('add', '1101', add, ALL),
  fromRegister('add', '1101', add, MEMORY_ALTERABLE),
  intoAddress('adda', '1101', 1),
  withImmediate('addi', '0110', add),
  withQuick('addq', '0', add, 1),
  binaryChain('addx', '1101', addExtended),
  decimalChain('abcd', '1100', addDecimal),

  intoRegister('sub', '1001', subtract, ALL),
  fromRegister('sub', '1001', subtract, MEMORY_ALTERABLE),
  intoAddress('suba', '1001', -1),
  withImmediate('subi', '0100', subtract),
  withQuick('subq', '1', subtract, -1),
  binaryChain('subx', '1001', subtractExtended),
  decimalChain('sbcd', '1000', subtractDecimal),

  intoRegister('and', '1100', and, DATA),
  fromRegister('and', '1100', and, MEMORY_ALTERABLE),
  withImmediate('andi', '0010', and),

  intoRegister('or', '1000', or, DATA),
  fromRegister('or', '1000', or, MEMORY_ALTERABLE),
  withImmediate('ori', '0000', or),

  fromRegister('eor', '1011', exclusiveOr, DATA_ALTERABLE),
  withImmediate('eori', '1010', exclusiveOr),
];
