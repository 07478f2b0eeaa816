/** Instructions that only set the flags: CMP in its four forms, and TST. */
import { compare } from '../alu.ts';
import { A0 } from '../cpu.ts';
import { addressedForm, type Form, form, type Instruction, sizedForm } from '../instruction.ts';
import { ALL, DATA_ALTERABLE } from '../modes.ts';
import { immediate, operand, postincrement, register, type Source, source } from '../operands.ts';
import { LONG, SIZES, type Size, WORD } from '../sizes.ts';

function comparing(name: string, size: Size, from: Source, to: Source): Instruction {
  // A word is sign-extended before it meets an address register.
  const width = to.mode === 'An' ? LONG : size;
  const longInRegister = width === LONG && to.cycles === 0;
  return {
    mnemonic: `${name}.${size.suffix}`,
    operands: [from, to],
    cycles: (longInRegister ? 6 : 4) + from.cycles + to.cycles,
    run(cpu) {
      const value = from.read(cpu);
      compare(cpu, to.read(cpu), value, width);
    },
  };
}

export const COMPARISONS: readonly Form[] = [
  sizedForm('1011 rrr 0 ss eeeeee', ALL, ({ r, e }, size) =>
    comparing('cmp', size, source(e, size), register(r, size)),
  ),
  addressedForm('1011 rrr l 11 eeeeee', ALL, ({ r, l, e }) => {
    const size = l ? LONG : WORD;
    return comparing('cmpa', size, source(e, size), register(A0 + r, LONG));
  }),
  sizedForm('0000 1100 ss eeeeee', DATA_ALTERABLE, ({ e }, size) =>
    comparing('cmpi', size, immediate(size), operand(e, size)),
  ),
  form('1011 xxx 1 ss 001 yyy', ({ x, s, y }) => {
    const size = SIZES.at(s);
    return (
      size && comparing('cmpm', size, postincrement(A0 + y, size), postincrement(A0 + x, size))
    );
  }),
  sizedForm('0100 1010 ss eeeeee', DATA_ALTERABLE, ({ e }, size) => {
    const tested = operand(e, size);
    return {
      mnemonic: `tst.${size.suffix}`,
      operands: [tested],
      cycles: 4 + tested.cycles,
      run: (cpu) => cpu.test(tested.read(cpu)),
    };
  }),
];
