/**
 * MULU, MULS, DIVU and DIVS.
 *
 * The 68000 does these in microcode, one bit at a time, so their time depends on the data.
 */
import type { Cpu } from '../cpu.ts';
import { EXCEPTION_CYCLES, VECTOR } from '../exceptions.ts';
import { addressedForm, type CycleRange, exactly, type Form } from '../instruction.ts';
import { DATA } from '../modes.ts';
import { register, source } from '../operands.ts';
import { LONG, signed, unsigned, WORD } from '../sizes.ts';

function countOnes(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** Takes a word as signed or as unsigned. */
type Widen = typeof signed;

/** `additions` marks the bits of the source at which the microcode spends 2 cycles adding. */
function multiply(
  mnemonic: string,
  bit: string,
  widen: Widen,
  additions: (bits: number) => number,
): Form {
  const addingCycles = (factor: number): number => 2 * countOnes(additions(factor) & 0xffff);
  return addressedForm(`1100 rrr ${bit} 11 eeeeee`, DATA, ({ r, e }) => {
    const from = source(e, WORD);
    return {
      mnemonic,
      operands: [from, register(r, LONG)],
      cycles: 38 + from.cycles,
      extraCycles: (factor) =>
        from.mode === '#n' ? exactly(addingCycles(factor)) : { least: 0, most: 32 },
      run(cpu) {
        const factor = widen(from.read(cpu), WORD);
        cpu.cycles += addingCycles(factor);
        cpu.registers[r] = cpu.test(Math.imul(widen(cpu.registers[r], WORD), factor));
      },
    };
  });
}

/** Follows the long division, since each of its steps takes one of three paths. */
function unsignedDivisionCycles(dividend: number, divisor: number): number {
  if (dividend >>> 16 >= divisor) return 10;
  const subtrahend = divisor * 0x1_0000;
  let remainder = dividend;
  let cycles = 76;
  for (let step = 0; step < 15; step++) {
    remainder *= 2;
    if (remainder < 2 ** 32) cycles += remainder >= subtrahend ? 2 : 4;
    if (remainder >= subtrahend) remainder -= subtrahend;
  }
  return cycles;
}

/** DIVS divides the magnitudes. It pays for the signs, and for each zero in the quotient. */
function signedDivisionCycles(dividend: number, divisor: number): number {
  const quotient = Math.floor(Math.abs(dividend / divisor));
  if (quotient > 0xffff) return dividend < 0 ? 18 : 16;
  const signCycles = divisor < 0 ? (dividend < 0 ? 4 : 2) : dividend < 0 ? 6 : 0;
  return 120 + signCycles + 2 * (15 - countOnes(quotient >> 1));
}

/** A quotient that needs more than a word leaves the register as it was. */
function flagOverflow(cpu: Cpu): void {
  cpu.test(-1);
  cpu.overflow = true;
}

function divide(
  mnemonic: string,
  bit: string,
  widen: Widen,
  cyclesFor: (dividend: number, divisor: number) => number,
  range: CycleRange,
): Form {
  return addressedForm(`1000 rrr ${bit} 11 eeeeee`, DATA, ({ r, e }) => {
    const from = source(e, WORD);
    return {
      mnemonic,
      operands: [from, register(r, LONG)],
      cycles: from.cycles,
      extraCycles: () => range,
      run(cpu) {
        const divisor = widen(from.read(cpu), WORD);
        const dividend = widen(cpu.registers[r], LONG);
        if (divisor === 0) {
          cpu.test(widen === signed ? 0 : dividend >> 16);
          cpu.cycles += 4 + EXCEPTION_CYCLES;
          cpu.raise(VECTOR.divisionByZero);
          return;
        }
        cpu.cycles += cyclesFor(dividend, divisor);
        const quotient = Math.trunc(dividend / divisor);
        if (quotient !== widen(quotient, WORD)) {
          flagOverflow(cpu);
          return;
        }
        cpu.registers[r] = ((dividend % divisor) << 16) | (quotient & 0xffff);
        cpu.test(signed(quotient, WORD));
      },
    };
  });
}

export const MULTIPLY_DIVIDE: readonly Form[] = [
  multiply('mulu.w', '0', unsigned, (bits) => bits),
  // Booth's method adds or subtracts only where a bit differs from the one below it.
  multiply('muls.w', '1', signed, (bits) => bits ^ (bits << 1)),
  // The ranges are those of a division that succeeds. An overflow is found sooner.
  divide('divu.w', '0', unsigned, unsignedDivisionCycles, { least: 76, most: 136 }),
  divide('divs.w', '1', signed, signedDivisionCycles, { least: 120, most: 156 }),
];
