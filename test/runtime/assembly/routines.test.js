import { test } from 'uvu';
import { routineSymbol, routines } from '../../../passes/languages/routines.ts';
import { assertWords, casesOf, wordsOf } from './cases.js';
import { expected } from './expected.js';
import { assertKept, loadRoutines } from './machine.js';

const { call } = loadRoutines(Object.keys(routines).map(routineSymbol));

for (const [name, { operands: widths, result, destroys }] of Object.entries(routines)) {
  test(`${name} is right to the bit, and changes only the registers that it may`, () => {
    for (const { operands, answer } of casesOf(expected[name])) {
      const inRegisters = operands.flatMap((operand, i) => wordsOf(operand, widths[i]));
      const registers = call(routineSymbol(name), { inRegisters });
      assertWords(name, inRegisters, registers.after.slice(0, 2), wordsOf(answer, result));
      assertKept(name, registers, destroys);
    }
  });
}

test.run();
