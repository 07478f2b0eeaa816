import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Linux } from '../../runtime/linux.ts';
import { Memory } from '../../runtime/memory.ts';
import { recordingHost } from '../target-m68k/emulator/support.js';

const [EBADF, ENOMEM, EFAULT, EEXIST, EINVAL, ENOSYS] = [-9, -12, -14, -17, -22, -38];
const [ANONYMOUS, FIXED, NO_REPLACE] = [0x22, 0x32, 0x10_0022];
const DATA = 0x1000;

function system(input) {
  const memory = new Memory();
  const host = recordingHost(input);
  memory.map(DATA, 100);
  const linux = new Linux(memory, host, DATA + 100);
  return { memory, host, call: (number, ...parameters) => linux.call(number, parameters) };
}

test('exit keeps the low byte of its status', () => {
  for (const number of [1, 247]) {
    assert.throws(
      () => system().call(number, 259),
      ({ ending }) => ending.status === 3,
    );
  }
});

test('read and write reach the host through the standard files only', () => {
  const { call, host } = system('abc');
  assert.equal([call(3, 0, DATA, 10), call(3, 0, DATA, 10)], [3, 0]);
  assert.equal([call(4, 1, DATA, 3), call(4, 2, DATA + 1, 1)], [3, 1]);
  assert.equal([call(3, 1, DATA, 1), call(4, 3, DATA, 1)], [EBADF, EBADF]);
  assert.equal([call(3, 0, 0, 1), call(4, 1, DATA, -1)], [EFAULT, EFAULT]);
  assert.equal(host.output, { 1: 'abc', 2: 'b' });
});

test('the heap grows and shrinks, but not into a mapping', () => {
  const { call, memory } = system();
  memory.map(0x8000, 1);
  assert.equal([call(45, 0), call(45, 0x4001), call(45, 0x9000)], [0x2000, 0x4001, 0x4001]);
  assert.ok(memory.isMapped(0x2000, 0x2001));
  assert.is(call(45, 0x3000), 0x3000);
  assert.not.ok(memory.isMapped(0x3000));
});

test('mappings keep clear of what is there, with a gap below', () => {
  const { call, memory } = system();
  memory.map(0x4000_0000, 1);
  const first = call(192, 0, 0x1_0000, 3, ANONYMOUS);
  const second = call(192, first, 0x1_0000, 3, ANONYMOUS);
  assert.ok(first > 0x4000_0000 && second > first + 0x1_0000);
  assert.ok(memory.isMapped(second, 0x1_0000) && !memory.isMapped(second - 1));
  assert.is(call(192, 0, 0xf000_0000, 3, ANONYMOUS), ENOMEM);
});

test('a fixed mapping replaces what was there, unless told not to', () => {
  const { call, memory } = system();
  for (const [index, long] of [DATA, 1, 3, FIXED, -1, 0].entries()) {
    memory.write32(DATA + 4 * index, long);
  }
  assert.is(call(192, DATA, 1, 3, NO_REPLACE), EEXIST);
  assert.equal([call(90, DATA), memory.read32(DATA)], [DATA, 0]);
  assert.equal([call(90, 0), call(192, 1, 1, 3, FIXED)], [EFAULT, EINVAL]);
  assert.is(call(192, 0, 1, 3, 2), EBADF);
});

test('a page can be guarded, opened again and unmapped', () => {
  const { call, memory } = system();
  assert.equal([call(125, DATA, 1, 0), memory.isMapped(DATA)], [0, false]);
  assert.equal([call(125, DATA, 1, 3), memory.isMapped(DATA)], [0, true]);
  assert.equal([call(91, DATA, 1), memory.isMapped(DATA)], [0, false]);
  assert.equal([call(125, 1, 1, 0), call(91, 1, 1)], [EINVAL, EINVAL]);
});

test('the clocks give the time of the host', () => {
  const { call, memory } = system();
  assert.equal([call(78, DATA), call(260, 1, DATA + 8), call(260, 1, 0)], [0, 0, EFAULT]);
  const longs = [0, 4, 8, 12].map((offset) => memory.read32(DATA + offset));
  assert.equal(longs, [12, 345, 12, 345_000]);
});

test('signal calls do nothing, and unknown calls say so', () => {
  const { call } = system();
  assert.equal([call(67), call(174), call(186), call(5)], [0, 0, 0, ENOSYS]);
});

test.run();
