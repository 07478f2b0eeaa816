import { test } from 'uvu';
import { after } from './lowered.js';

const { holds, lacks } = after('place-code-operands');

const code = (operands) => `BEGIN INTEGER i, j; CODE BEGIN "nop" : ${operands} END END`;

test('a variable in memory has its address taken', () => {
  holds(code('"=m" (i) : "o" (j)'), '"=m" (INTEGER AT[&i]) : "o" (INTEGER AT[&j])');
});

test('any other value is first copied to memory', () => {
  holds(code(': "m" (i + 1)'), '"m" (INTEGER AT[{ operand := i + 1; &operand }])');
});

test('an operand that may be in a register is left alone', () => {
  lacks(code('"=m,d" (i) : "g,dm" (j)'), '&');
});

test.run();
