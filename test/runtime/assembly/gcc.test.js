import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assertWords, casesOf, wordsOf } from './cases.js';
import {
  double,
  doubleBits,
  expected,
  float,
  long,
  longFloat,
  single,
  singleBits,
  word,
} from './expected.js';
import { assertKept, loadRoutines } from './machine.js';

const mayChange = ['d0', 'd1', 'a0', 'a1'];
const widthOf = (kind) => (kind === long || kind === longFloat ? 64 : 32);
const unsigned = (value) => BigInt.asUintN(32, value);
const dividing = (kind, meaning) => [[kind, kind], (a, b) => (b ? meaning(a, b) : undefined)];
const truncated = (x) => (Math.abs(x) < 2 ** 31 ? BigInt(Math.trunc(x)) : undefined);

/** GCC takes a NaN's answer to mean "less" when it asks "greater?", so that the test fails. */
function comparisons(suffix, [kinds, order]) {
  const nanIsLess = (a, b) => (order(a, b) === 2n ? -1n : order(a, b));
  return Object.fromEntries([
    ...['lt', 'le', 'eq', 'ne'].map((name) => [`__${name}${suffix}`, [32, [kinds, order]]]),
    ...['gt', 'ge'].map((name) => [`__${name}${suffix}`, [32, [kinds, nanIsLess]]]),
  ]);
}

/** The width of each wrapper's result, then its operands and its meaning. */
const wrappers = {
  __mulsi3: [32, expected.multiply],
  __divsi3: [32, dividing(word, (a, b) => a / b)],
  __modsi3: [32, dividing(word, (a, b) => a % b)],
  __udivsi3: [32, dividing(word, (a, b) => unsigned(a) / unsigned(b))],
  __umodsi3: [32, dividing(word, (a, b) => unsigned(a) % unsigned(b))],
  __muldi3: [64, expected.long_multiply],
  __divdi3: [64, expected.long_divide],
  __moddi3: [64, dividing(long, (a, b) => a % b)],
  __ashldi3: [64, expected.long_shift_left],
  __lshrdi3: [64, expected.long_shift_right],
  __ashrdi3: [64, expected.long_shift_arithmetic],
  __addsf3: [32, expected.float_add],
  __subsf3: [32, expected.float_subtract],
  __mulsf3: [32, expected.float_multiply],
  __divsf3: [32, expected.float_divide],
  __adddf3: [64, expected.double_add],
  __subdf3: [64, expected.double_subtract],
  __muldf3: [64, expected.double_multiply],
  __divdf3: [64, expected.double_divide],
  __extendsfdf2: [64, expected.float_to_double],
  __truncdfsf2: [32, expected.double_to_float],
  __floatsisf: [32, [[word], (a) => singleBits(Number(a))]],
  __floatsidf: [64, [[word], (a) => doubleBits(Number(a))]],
  __fixsfsi: [32, [[float], (x) => truncated(single(x))]],
  __fixdfsi: [32, [[longFloat], (x) => truncated(double(x))]],
  ...comparisons('sf2', expected.float_compare),
  ...comparisons('df2', expected.double_compare),
};

const { call, memory, scratch } = loadRoutines([...Object.keys(wrappers), 'memcpy', 'memset']);

for (const [name, [result, [kinds, meaning]]] of Object.entries(wrappers)) {
  test(`${name} follows the C convention`, () => {
    for (const { operands, answer } of casesOf([kinds, meaning])) {
      const onStack = operands.flatMap((operand, i) => wordsOf(operand, widthOf(kinds[i])));
      const registers = call(name, { onStack });
      assertWords(name, onStack, registers.after.slice(0, 2), wordsOf(answer, result));
      assertKept(name, registers, mayChange);
    }
  });
}

function bytesAfter(name, ...rest) {
  memory.writeBytes(scratch, Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8));
  const registers = call(name, { onStack: [scratch + 1, ...rest] });
  assertKept(name, registers, mayChange);
  assert.equal([registers.after[0], registers.after[8]], [scratch + 1, scratch + 1]);
  return memory.readBytes(scratch, 8).join('');
}

test('memcpy and memset touch just their bytes, and give the address in d0 and a0', () => {
  assert.is(bytesAfter('memcpy', scratch + 5, 3), '16785678');
  assert.is(bytesAfter('memcpy', scratch + 5, 0), '12345678');
  assert.is(bytesAfter('memset', 0x109, 2), '19945678');
  assert.is(bytesAfter('memset', 9, 0), '12345678');
});

test.run();
