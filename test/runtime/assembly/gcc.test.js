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
const unsignedLong = (value) => BigInt.asUintN(64, value);

/** The conversions from one floating type, each defined only where the result fits. */
function truncations(suffix, kind, value) {
  const within = (low, high) => (bits) =>
    value(bits) > low && value(bits) < high ? BigInt(Math.trunc(value(bits))) : undefined;
  return {
    [`__fix${suffix}si`]: [32, [[kind], within(-(2 ** 31) - 1, 2 ** 31)]],
    [`__fixuns${suffix}si`]: [32, [[kind], within(-1, 2 ** 32)]],
    [`__fix${suffix}di`]: [64, [[kind], within(-(2 ** 63), 2 ** 63)]],
    [`__fixuns${suffix}di`]: [64, [[kind], within(-1, 2 ** 64)]],
  };
}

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
  __udivdi3: [64, dividing(long, (a, b) => unsignedLong(a) / unsignedLong(b))],
  __umoddi3: [64, dividing(long, (a, b) => unsignedLong(a) % unsignedLong(b))],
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
  __floatunsisf: [32, [[word], (a) => singleBits(Number(unsigned(a)))]],
  __floatunsidf: [64, [[word], (a) => doubleBits(Number(unsigned(a)))]],
  __floatdisf: [32, [[long], (a) => expected.float_from_long_fixed[1](a, 0n)]],
  __floatdidf: [64, [[long], (a) => doubleBits(Number(a))]],
  ...truncations('sf', float, single),
  ...truncations('df', longFloat, double),
  ...comparisons('sf2', expected.float_compare),
  ...comparisons('df2', expected.double_compare),
};

const onMemory = ['memcpy', 'memset', 'memmove', 'memcmp', 'strlen'];
const { call, memory, scratch } = loadRoutines([...Object.keys(wrappers), ...onMemory]);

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

test('memmove copies between places that overlap, either way', () => {
  assert.is(bytesAfter('memmove', scratch, 4), '11234678');
  assert.is(bytesAfter('memmove', scratch + 2, 4), '13456678');
});

test('memcmp orders bytes as unsigned, and strlen stops at a zero', () => {
  memory.writeBytes(scratch, Uint8Array.of(5, 200, 5, 7, 0));
  const answer = (name, ...onStack) => call(name, { onStack }).after[0];
  assert.is(answer('memcmp', scratch, scratch + 2, 1), 0);
  assert.is(answer('memcmp', scratch, scratch + 2, 2), 1);
  assert.is(answer('memcmp', scratch + 2, scratch, 2), -1);
  assert.equal([answer('strlen', scratch), answer('strlen', scratch + 4)], [4, 0]);
});

test.run();
