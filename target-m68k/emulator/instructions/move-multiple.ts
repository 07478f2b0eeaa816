/** MOVEM, which saves or restores the registers marked in the word after its opcode. */
import { A0, type Cpu, SP } from '../cpu.ts';
import { addressedForm, exactly, type Form, type Instruction } from '../instruction.ts';
import { CONTROL, MEMORY_ALTERABLE, without, writeCycles } from '../modes.ts';
import { type MemoryOperand, memoryOperand } from '../operands.ts';
import { LONG, load, type Size, store, WORD } from '../sizes.ts';
import { registerListText } from '../syntax.ts';

/** Bit 0 marks the first register to move: d0 when going up through memory, a7 when going down. */
function marked(mask: number, downward: boolean): number[] {
  const all = Array.from({ length: 16 }, (_, number) => number);
  return all.filter((number) => mask & (1 << (downward ? SP - number : number)));
}

/** The position of the lowest bit that is set. */
function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

function moveMultiple(toRegisters: boolean, size: Size, field: number): Instruction {
  const place = memoryOperand(field, size);
  const downward = place.mode === '-(An)';
  return {
    mnemonic: `movem.${size.suffix}`,
    operands(code) {
      const list = registerListText(marked(code.fetchWord(), downward));
      return toRegisters ? [place.text(code), list] : [list, place.text(code)];
    },
    // Going to registers, the 68000 reads one word too many.
    cycles: (toRegisters ? 8 : 4) + writeCycles(place.mode, WORD),
    extraCycles: (mask) => exactly(2 * size.bytes * marked(mask, downward).length),
    run: transfer(toRegisters, size, place, A0 + (field & 7)),
  };
}

function transfer(
  toRegisters: boolean,
  size: Size,
  place: MemoryOperand,
  base: number,
): (cpu: Cpu) => void {
  const downward = place.mode === '-(An)';
  const movesBase = downward || place.mode === '(An)+';
  return (cpu) => {
    const { registers, bus } = cpu;
    const mask = cpu.fetchWord() & 0xffff;
    // The base changes only at the end, so it is its first value that gets saved.
    let address = movesBase ? registers[base] : place.locate(cpu);
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const number = downward ? SP - lowestBit(rest) : lowestBit(rest);
      if (downward) address -= size.bytes;
      if (toRegisters) registers[number] = load(bus, address, size);
      else store(bus, address, size, registers[number]);
      if (!downward) address += size.bytes;
      cpu.cycles += 2 * size.bytes;
    }
    if (movesBase) registers[base] = address;
  };
}

export const MOVE_MULTIPLE: readonly Form[] = [
  addressedForm('0100 1000 1 l eeeeee', without(MEMORY_ALTERABLE, '(An)+'), ({ l, e }) =>
    moveMultiple(false, l ? LONG : WORD, e),
  ),
  addressedForm('0100 1100 1 l eeeeee', [...CONTROL, '(An)+'], ({ l, e }) =>
    moveMultiple(true, l ? LONG : WORD, e),
  ),
];
