import { test } from 'uvu';
import { runRoutine } from '../../interp/routines.ts';
import { routines } from '../../passes/languages/routines.ts';
import { assertWords, casesOf, wordsOf } from '../runtime/assembly/cases.js';
import { expected } from '../runtime/assembly/expected.js';

for (const [name, { operands: widths, result }] of Object.entries(routines)) {
  test(`the interpreters' ${name} is right to the bit`, () => {
    for (const { operands, answer } of casesOf(expected[name])) {
      const words = operands.flatMap((operand, i) => wordsOf(operand, widths[i]));
      assertWords(name, words, runRoutine(name, words), wordsOf(answer, result));
    }
  });
}

test.run();
