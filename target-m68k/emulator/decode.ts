/**
 * From an opcode word to the instruction that it stands for.
 *
 * Decoding tries the forms one by one, which is slow. But there are only 65,536 opcodes, and a
 * program uses a few hundred, so each is decoded when first met and then remembered.
 */
import type { Cpu } from './cpu.ts';
import { EXCEPTION_CYCLES, refuse, VECTOR } from './exceptions.ts';
import type { Form, Instruction } from './instruction.ts';
import { ARITHMETIC } from './instructions/arithmetic.ts';
import { BITS } from './instructions/bits.ts';
import { COMPARISONS } from './instructions/comparisons.ts';
import { CONTROL_FLOW } from './instructions/control.ts';
import { MOVE_MULTIPLE } from './instructions/move-multiple.ts';
import { MOVES } from './instructions/moves.ts';
import { MULTIPLY_DIVIDE } from './instructions/multiply-divide.ts';
import { SHIFTS } from './instructions/shifts.ts';
import { SINGLE_OPERAND } from './instructions/single-operand.ts';
import { SYSTEM } from './instructions/system.ts';
import { fixedText } from './syntax.ts';

const FORMS: readonly Form[] = [
  ...MOVES,
  ...ARITHMETIC,
  ...COMPARISONS,
  ...CONTROL_FLOW,
  ...SINGLE_OPERAND,
  ...SHIFTS,
  ...MULTIPLY_DIVIDE,
  ...MOVE_MULTIPLE,
  ...BITS,
  ...SYSTEM,
];

/** Opcodes that begin with the digit A or F have vectors of their own, for later extensions. */
function unknown(opcode: number): Instruction {
  const line = opcode >> 12;
  const vector = line === 0xa ? VECTOR.lineA : line === 0xf ? VECTOR.lineF : VECTOR.illegal;
  return {
    mnemonic: '.word',
    operands: [fixedText(`0x${opcode.toString(16).padStart(4, '0')}`)],
    cycles: EXCEPTION_CYCLES,
    run: (cpu) => refuse(cpu, vector),
  };
}

function search(opcode: number): Instruction {
  for (const form of FORMS) {
    const instruction = form(opcode);
    if (instruction) return instruction;
  }
  return unknown(opcode);
}

/** JavaScript reads a field fastest when every object has the same fields in the same order. */
function uniform({ mnemonic, operands, cycles, extraCycles, run }: Instruction): Instruction {
  return { mnemonic, operands, cycles, extraCycles, run };
}

const decoded: (Instruction | undefined)[] = new Array(0x1_0000);

export function decode(opcode: number): Instruction {
  decoded[opcode] ??= uniform(search(opcode));
  return decoded[opcode];
}

/** Runs one instruction. An address error or a bus error is thrown, as a `MemoryFault`. */
export function execute(cpu: Cpu): void {
  cpu.instructionAddress = cpu.pc;
  const instruction = decode(cpu.fetchWord() & 0xffff);
  cpu.cycles += instruction.cycles;
  instruction.run(cpu);
}
