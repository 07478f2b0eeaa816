/** Branches, jumps, calls and stack frames. */
import { CONDITIONS } from '../conditions.ts';
import { A0, type Cpu, SP } from '../cpu.ts';
import { addressedForm, type Form, form, type Instruction, plain, upTo } from '../instruction.ts';
import { CONTROL, isIndexed } from '../modes.ts';
import { immediate, memoryOperand, register, type Source } from '../operands.ts';
import { BYTE, LONG, signed, WORD } from '../sizes.ts';
import { addressText, type CodeReader, type Printable } from '../syntax.ts';

interface Target extends Printable {
  readonly suffix: 's' | 'w';
  locate(code: Cpu | CodeReader): number;
}

/** A distance is counted from the end of the opcode. A byte of 0 means that a word follows. */
function branchTarget(byte: number): Target {
  const distance = signed(byte, BYTE);
  const locate = (code: Cpu | CodeReader): number => code.pc + (distance || code.fetchWord());
  return { suffix: byte ? 's' : 'w', locate, text: (code) => addressText(code, locate(code)) };
}

function call(cpu: Cpu, target: number): void {
  const returnAddress = cpu.pc;
  cpu.jump(target);
  cpu.pushLong(returnAddress);
}

/** BRA and BSR, which have the encodings of the conditions "true" and "false". */
const branchAlways = form('0110 000 c dddddddd', ({ c, d }) => {
  const target = branchTarget(d);
  return {
    mnemonic: `${c ? 'bsr' : 'bra'}.${target.suffix}`,
    operands: [target],
    cycles: c ? 18 : 10,
    run: c ? (cpu) => call(cpu, target.locate(cpu)) : (cpu) => cpu.jump(target.locate(cpu)),
  };
});

const branchOnCondition = form('0110 cccc dddddddd', ({ c, d }) => {
  const { name, holds } = CONDITIONS[c];
  const target = branchTarget(d);
  // Taken, a branch costs 10. Not taken, a short one costs 8 and a long one 12.
  const [taken, notTaken] = d ? [2, 0] : [0, 2];
  return {
    mnemonic: `b${name}.${target.suffix}`,
    operands: [target],
    cycles: d ? 8 : 10,
    extraCycles: upTo(2),
    run(cpu) {
      const address = target.locate(cpu);
      if (holds(cpu)) {
        cpu.cycles += taken;
        cpu.jump(address);
      } else {
        cpu.cycles += notTaken;
      }
    },
  };
});

/** DBcc ends a loop when its condition holds, or when the low word of a register passes 0. */
const decrementAndBranch = form('0101 cccc 11001 rrr', ({ c, r }) => {
  const { name, holds } = CONDITIONS[c];
  const counter = register(r, WORD);
  const target = branchTarget(0);
  return {
    mnemonic: name === 'f' ? 'dbra' : `db${name}`,
    operands: [counter, target],
    cycles: 10,
    extraCycles: upTo(4),
    run(cpu) {
      const address = target.locate(cpu);
      if (holds(cpu)) {
        cpu.cycles += 2;
        return;
      }
      const count = counter.read(cpu);
      counter.write(cpu, count - 1);
      if (count === 0) cpu.cycles += 4;
      else cpu.jump(address);
    },
  };
});

function jumpCycles({ mode }: Source): number {
  if (isIndexed(mode)) return 14;
  if (mode === 'abs.l') return 12;
  return mode === '(An)' ? 8 : 10;
}

const jump = addressedForm('0100 1110 1 j eeeeee', CONTROL, ({ j, e }) => {
  const target = memoryOperand(e, WORD);
  return {
    mnemonic: j ? 'jmp' : 'jsr',
    operands: [target],
    cycles: jumpCycles(target) + (j ? 0 : 8),
    run: j ? (cpu) => cpu.jump(target.locate(cpu)) : (cpu) => call(cpu, target.locate(cpu)),
  };
});

function link(frame: number): Instruction {
  return {
    mnemonic: 'link.w',
    operands: [register(frame, LONG), immediate(WORD)],
    cycles: 16,
    run(cpu) {
      cpu.pushLong(cpu.registers[frame]);
      cpu.registers[frame] = cpu.registers[SP];
      cpu.registers[SP] += cpu.fetchWord();
    },
  };
}

function unlink(frame: number): Instruction {
  return {
    mnemonic: 'unlk',
    operands: [register(frame, LONG)],
    cycles: 12,
    run(cpu) {
      cpu.registers[SP] = cpu.registers[frame];
      cpu.registers[frame] = cpu.popLong();
    },
  };
}

function returnAndRestore(cpu: Cpu): void {
  cpu.conditionCodes = cpu.popWord();
  cpu.jump(cpu.popLong());
}

export const CONTROL_FLOW: readonly Form[] = [
  branchAlways,
  branchOnCondition,
  decrementAndBranch,
  jump,
  form('0100 1110 0101 0 rrr', ({ r }) => link(A0 + r)),
  form('0100 1110 0101 1 rrr', ({ r }) => unlink(A0 + r)),
  form('0100 1110 0111 0001', () => plain('nop', 4, () => {})),
  form('0100 1110 0111 0101', () => plain('rts', 16, (cpu) => cpu.jump(cpu.popLong()))),
  form('0100 1110 0111 0111', () => plain('rtr', 20, returnAndRestore)),
];
