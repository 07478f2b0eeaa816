/** Instructions that change one operand: CLR, NEG, NOT, EXT, SWAP, Scc and their relatives. */
import { subtract, subtractDecimal, subtractExtended } from '../alu.ts';
import { CONDITIONS } from '../conditions.ts';
import type { Cpu } from '../cpu.ts';
import {
  addressedForm,
  changeCycles,
  type Form,
  form,
  type Instruction,
  sizedForm,
  upTo,
} from '../instruction.ts';
import { DATA_ALTERABLE } from '../modes.ts';
import { type Operand, operand, register } from '../operands.ts';
import { BYTE, LONG, type Size, signed, WORD } from '../sizes.ts';

type Change = (cpu: Cpu, value: number) => number;

/** The 68000 reads the operand even when, as for CLR, it has no use for the old value. */
function changing(mnemonic: string, target: Operand, cycles: number, change: Change): Instruction {
  return {
    mnemonic,
    operands: [target],
    cycles,
    run: (cpu) => target.writeBack(cpu, change(cpu, target.read(cpu))),
  };
}

function anySize(name: string, bits: string, change: (size: Size) => Change): Form {
  return sizedForm(`0100 ${bits} ss eeeeee`, DATA_ALTERABLE, ({ e }, size) => {
    const target = operand(e, size);
    return changing(`${name}.${size.suffix}`, target, changeCycles(target, size, 6), change(size));
  });
}

const setOnCondition = addressedForm('0101 cccc 11 eeeeee', DATA_ALTERABLE, ({ c, e }) => {
  const { name, holds } = CONDITIONS[c];
  const target = operand(e, BYTE);
  const cyclesToSet = target.mode === 'Dn' ? 2 : 0;
  const instruction = changing(`s${name}`, target, changeCycles(target, BYTE, 0), (cpu) => {
    if (!holds(cpu)) return 0;
    cpu.cycles += cyclesToSet;
    return -1;
  });
  return { ...instruction, extraCycles: upTo(cyclesToSet) };
});

export const SINGLE_OPERAND: readonly Form[] = [
  anySize('negx', '0000', (size) => (cpu, value) => subtractExtended(cpu, 0, value, size)),
  anySize('clr', '0010', () => (cpu) => cpu.test(0)),
  anySize('neg', '0100', (size) => (cpu, value) => subtract(cpu, 0, value, size)),
  anySize('not', '0110', () => (cpu, value) => cpu.test(~value)),
  addressedForm('0100 1000 00 eeeeee', DATA_ALTERABLE, ({ e }) => {
    const target = operand(e, BYTE);
    const cycles = target.mode === 'Dn' ? 6 : 8 + target.cycles;
    return changing('nbcd', target, cycles, (cpu, value) => subtractDecimal(cpu, 0, value, BYTE));
  }),
  addressedForm('0100 1010 11 eeeeee', DATA_ALTERABLE, ({ e }) => {
    const target = operand(e, BYTE);
    const cycles = target.mode === 'Dn' ? 4 : 10 + target.cycles;
    return changing('tas', target, cycles, (cpu, value) => cpu.test(value) | 0x80);
  }),
  form('0100 1000 0100 0 rrr', ({ r }) =>
    changing('swap', register(r, LONG), 4, (cpu, value) =>
      cpu.test((value << 16) | (value >>> 16)),
    ),
  ),
  form('0100 1000 1000 0 rrr', ({ r }) =>
    changing('ext.w', register(r, WORD), 4, (cpu, value) => cpu.test(signed(value, BYTE))),
  ),
  form('0100 1000 1100 0 rrr', ({ r }) =>
    changing('ext.l', register(r, LONG), 4, (cpu, value) => cpu.test(signed(value, WORD))),
  ),
  setOnCondition,
];
