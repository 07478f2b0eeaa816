/** Instructions on one bit: of a long in a data register, or of a byte in memory. */
import { addressedForm, exactly, type Form, type Instruction } from '../instruction.ts';
import { DATA, DATA_ALTERABLE, modeOf, without } from '../modes.ts';
import { immediate, operand, register, type Source, source } from '../operands.ts';
import { BYTE, LONG, type Size } from '../sizes.ts';

function sizeAt(field: number): Size {
  return modeOf(field) === 'Dn' ? LONG : BYTE;
}

function maskOf(bitNumber: number, size: Size): number {
  return 1 << (bitNumber & (8 * size.bytes - 1));
}

function testBit(bitNumber: Source, field: number): Instruction {
  const size = sizeAt(field);
  const tested = source(field, size);
  const inMemory = tested.mode !== 'Dn' && tested.mode !== '#n';
  return {
    mnemonic: 'btst',
    operands: [bitNumber, tested],
    cycles: (inMemory ? 4 : 6) + bitNumber.cycles + tested.cycles,
    run(cpu) {
      const mask = maskOf(bitNumber.read(cpu), size);
      cpu.zero = (tested.read(cpu) & mask) === 0;
    },
  };
}

/** Both forms of an instruction that tests a bit and then changes it. */
function changeBit(
  mnemonic: string,
  bits: string,
  registerCycles: number,
  change: (value: number, mask: number) => number,
): Form[] {
  const build = (bitNumber: Source, field: number): Instruction => {
    const size = sizeAt(field);
    const target = operand(field, size);
    const upperWordCycles = (number: number): number => (size === LONG && number & 16 ? 2 : 0);
    return {
      mnemonic,
      operands: [bitNumber, target],
      cycles: (size === LONG ? registerCycles : 8) + bitNumber.cycles + target.cycles,
      extraCycles: (number) =>
        bitNumber.mode === '#n'
          ? exactly(upperWordCycles(number))
          : { least: 0, most: upperWordCycles(31) },
      run(cpu) {
        const number = bitNumber.read(cpu);
        const mask = maskOf(number, size);
        const value = target.read(cpu);
        cpu.cycles += upperWordCycles(number);
        cpu.zero = (value & mask) === 0;
        target.writeBack(cpu, change(value, mask));
      },
    };
  };
  return [
    addressedForm(`0000 rrr 1 ${bits} eeeeee`, DATA_ALTERABLE, ({ r, e }) =>
      build(register(r, LONG), e),
    ),
    addressedForm(`0000 100 0 ${bits} eeeeee`, DATA_ALTERABLE, ({ e }) =>
      build(immediate(BYTE), e),
    ),
  ];
}

export const BITS: readonly Form[] = [
  addressedForm('0000 rrr 1 00 eeeeee', DATA, ({ r, e }) => testBit(register(r, LONG), e)),
  addressedForm('0000 100 0 00 eeeeee', without(DATA, '#n'), ({ e }) =>
    testBit(immediate(BYTE), e),
  ),
  ...changeBit('bchg', '01', 6, (value, mask) => value ^ mask),
  ...changeBit('bclr', '10', 8, (value, mask) => value & ~mask),
  ...changeBit('bset', '11', 6, (value, mask) => value | mask),
];
