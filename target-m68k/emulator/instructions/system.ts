/** Traps, the status register, and the instructions that only the supervisor may run. */
import { A0, type Cpu } from '../cpu.ts';
import { EXCEPTION_CYCLES, refuse, VECTOR } from '../exceptions.ts';
import { addressedForm, type Form, form, type Instruction, plain } from '../instruction.ts';
import { DATA, DATA_ALTERABLE } from '../modes.ts';
import { immediate, operand, quick, register, source } from '../operands.ts';
import { BYTE, LONG, signed, WORD } from '../sizes.ts';
import { fixedText } from '../syntax.ts';

const CCR = fixedText('%ccr');
const SR = fixedText('%sr');
const USP = fixedText('%usp');

function privileged(instruction: Instruction): Instruction {
  return {
    ...instruction,
    run(cpu) {
      if (cpu.supervisor) {
        instruction.run(cpu);
      } else {
        cpu.cycles += EXCEPTION_CYCLES - instruction.cycles;
        refuse(cpu, VECTOR.privilege);
      }
    },
  };
}

/** Anyone may set the flags, but only the supervisor may set the whole status register. */
function settingStatus(
  whole: boolean,
  instruction: Omit<Instruction, 'run'>,
  value: (cpu: Cpu) => number,
): Instruction {
  const run = (cpu: Cpu): void => {
    if (whole) cpu.status = value(cpu);
    else cpu.conditionCodes = value(cpu);
  };
  return whole ? privileged({ ...instruction, run }) : { ...instruction, run };
}

function logicOnStatus(
  name: string,
  bits: string,
  combine: (old: number, mask: number) => number,
): Form {
  return form(`0000 ${bits} 0 w 111100`, ({ w }) => {
    const size = w ? WORD : BYTE;
    const mask = immediate(size);
    const shape = {
      mnemonic: `${name}.${size.suffix}`,
      operands: [mask, w ? SR : CCR],
      cycles: 20,
    };
    return settingStatus(w === 1, shape, (cpu) => combine(cpu.status, mask.read(cpu)));
  });
}

const moveToStatus = addressedForm('0100 01 w 0 11 eeeeee', DATA, ({ w, e }) => {
  const from = source(e, WORD);
  const shape = { mnemonic: 'move.w', operands: [from, w ? SR : CCR], cycles: 12 + from.cycles };
  return settingStatus(w === 1, shape, from.read);
});

const moveFromStatus = addressedForm('0100 0000 11 eeeeee', DATA_ALTERABLE, ({ e }) => {
  const to = operand(e, WORD);
  return {
    mnemonic: 'move.w',
    operands: [SR, to],
    cycles: to.mode === 'Dn' ? 6 : 8 + to.cycles,
    run: (cpu) => to.write(cpu, cpu.status),
  };
});

const moveUserStackPointer = form('0100 1110 0110 d rrr', ({ d, r }) => {
  const other = register(A0 + r, LONG);
  return privileged({
    mnemonic: 'move.l',
    operands: d ? [USP, other] : [other, USP],
    cycles: 4,
    run(cpu) {
      if (d) other.write(cpu, cpu.otherStackPointer);
      else cpu.otherStackPointer = other.read(cpu);
    },
  });
});

/** CHK traps unless a register is from 0 to a bound. */
const checkBounds = addressedForm('0100 rrr 110 eeeeee', DATA, ({ r, e }) => {
  const limit = source(e, WORD);
  const checked = register(r, WORD);
  return {
    mnemonic: 'chk.w',
    operands: [limit, checked],
    cycles: 10 + limit.cycles,
    run(cpu) {
      const bound = limit.read(cpu);
      const value = cpu.test(checked.read(cpu));
      if (value >= 0 && value <= bound) return;
      // The microcode subtracts from the bound first. If that looks wrong, it traps a step sooner.
      const sooner = value > bound || signed(bound - value, WORD) < 0;
      cpu.cycles += sooner ? 28 : 30;
      cpu.raise(VECTOR.check);
    },
  };
});

function trapOnOverflow(cpu: Cpu): void {
  if (!cpu.overflow) return;
  cpu.cycles += EXCEPTION_CYCLES - 4;
  cpu.raise(VECTOR.overflow);
}

function returnFromException(cpu: Cpu): void {
  const status = cpu.popWord();
  const address = cpu.popLong();
  cpu.status = status;
  cpu.jump(address);
}

function stop(cpu: Cpu): void {
  cpu.status = cpu.fetchWord();
  cpu.stopped = true;
}

export const SYSTEM: readonly Form[] = [
  logicOnStatus('ori', '0000', (old, mask) => old | mask),
  logicOnStatus('andi', '0010', (old, mask) => old & mask),
  logicOnStatus('eori', '1010', (old, mask) => old ^ mask),
  moveToStatus,
  moveFromStatus,
  moveUserStackPointer,
  checkBounds,
  form('0100 1110 0100 nnnn', ({ n }) => ({
    mnemonic: 'trap',
    operands: [quick(n)],
    cycles: EXCEPTION_CYCLES,
    run: (cpu) => cpu.raise(VECTOR.trap + n),
  })),
  form('0100 1010 1111 1100', () =>
    plain('illegal', EXCEPTION_CYCLES, (cpu) => refuse(cpu, VECTOR.illegal)),
  ),
  // RESET signals to the devices, of which there are none.
  form('0100 1110 0111 0000', () => privileged(plain('reset', 132, () => {}))),
  form('0100 1110 0111 0010', () =>
    privileged({ mnemonic: 'stop', operands: [immediate(WORD)], cycles: 4, run: stop }),
  ),
  form('0100 1110 0111 0011', () => privileged(plain('rte', 20, returnFromException))),
  form('0100 1110 0111 0110', () => plain('trapv', 4, trapOnOverflow)),
];
