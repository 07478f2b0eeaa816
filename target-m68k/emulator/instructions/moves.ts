/** Instructions that move one value: MOVE, MOVEQ, MOVEP, LEA, PEA and EXG. */
import { A0 } from '../cpu.ts';
import { addressedForm, allows, type Form, form, type Instruction } from '../instruction.ts';
import {
  ALL,
  ALTERABLE,
  CONTROL,
  DATA,
  DATA_ALTERABLE,
  isIndexed,
  type Mode,
  writeCycles,
} from '../modes.ts';
import {
  displaced,
  memoryOperand,
  operand,
  quick,
  register,
  type Source,
  source,
} from '../operands.ts';
import { BYTE, LONG, type Size, signed, WORD } from '../sizes.ts';

/** An address register takes the whole sign-extended value, and the flags stay as they were. */
function moveAddress(size: Size, from: Source, to: number): Instruction {
  return {
    mnemonic: `movea.${size.suffix}`,
    operands: [from, register(to, LONG)],
    cycles: 4 + from.cycles,
    run(cpu) {
      cpu.registers[to] = from.read(cpu);
    },
  };
}

/** The destination's register comes before its mode, the other way round from all others. */
function move(bits: string, size: Size, sources: readonly Mode[], targets: readonly Mode[]): Form {
  return addressedForm(`00 ${bits} rrr mmm eeeeee`, sources, ({ r, m, e }) => {
    const field = 8 * m + r;
    if (!allows(targets, field)) return undefined;
    const from = source(e, size);
    const to = operand(field, size);
    if (to.mode === 'An') return moveAddress(size, from, field);
    return {
      mnemonic: `move.${size.suffix}`,
      operands: [from, to],
      cycles: 4 + from.cycles + writeCycles(to.mode, size),
      run: (cpu) => to.write(cpu, cpu.test(from.read(cpu))),
    };
  });
}

const moveQuick = form('0111 rrr 0 nnnnnnnn', ({ r, n }) => {
  const value = signed(n, BYTE);
  return {
    mnemonic: 'moveq',
    operands: [quick(value), register(r, LONG)],
    cycles: 4,
    run(cpu) {
      cpu.registers[r] = cpu.test(value);
    },
  };
});

/** MOVEP uses every other byte of memory, to suit a device with an 8-bit bus. */
const movePeripheral = form('0000 rrr 1 w l 001 aaa', ({ r, w, l, a }) => {
  const size = l ? LONG : WORD;
  const data = register(r, size);
  const device = displaced(A0 + a, size);
  return {
    mnemonic: `movep.${size.suffix}`,
    operands: w ? [data, device] : [device, data],
    cycles: 8 + 4 * size.bytes,
    run(cpu) {
      const start = device.locate(cpu);
      let value = 0;
      for (let index = 0; index < size.bytes; index++) {
        const shift = 8 * (size.bytes - 1 - index);
        if (w) cpu.bus.write8(start + 2 * index, data.read(cpu) >> shift);
        else value |= cpu.bus.read8(start + 2 * index) << shift;
      }
      if (!w) data.write(cpu, value);
    },
  };
});

/** The cycles of LEA. With no read to hide behind, an index costs 2 more than usual. */
function addressCycles(place: Source): number {
  return place.cycles + (isIndexed(place.mode) ? 2 : 0);
}

const loadAddress = addressedForm('0100 rrr 111 eeeeee', CONTROL, ({ r, e }) => {
  const place = memoryOperand(e, WORD);
  return {
    mnemonic: 'lea',
    operands: [place, register(A0 + r, LONG)],
    cycles: addressCycles(place),
    run(cpu) {
      cpu.registers[A0 + r] = place.locate(cpu);
    },
  };
});

const pushAddress = addressedForm('0100 1000 01 eeeeee', CONTROL, ({ e }) => {
  const place = memoryOperand(e, WORD);
  return {
    mnemonic: 'pea',
    operands: [place],
    cycles: 8 + addressCycles(place),
    run: (cpu) => cpu.pushLong(place.locate(cpu)),
  };
});

function exchange(first: number, second: number): Instruction {
  return {
    mnemonic: 'exg',
    operands: [register(first, LONG), register(second, LONG)],
    cycles: 6,
    run({ registers }) {
      [registers[first], registers[second]] = [registers[second], registers[first]];
    },
  };
}

export const MOVES: readonly Form[] = [
  move('01', BYTE, DATA, DATA_ALTERABLE),
  move('11', WORD, ALL, ALTERABLE),
  move('10', LONG, ALL, ALTERABLE),
  moveQuick,
  movePeripheral,
  loadAddress,
  pushAddress,
  form('1100 xxx 1 01000 yyy', ({ x, y }) => exchange(x, y)),
  form('1100 xxx 1 01001 yyy', ({ x, y }) => exchange(A0 + x, A0 + y)),
  form('1100 xxx 1 10001 yyy', ({ x, y }) => exchange(x, A0 + y)),
];
