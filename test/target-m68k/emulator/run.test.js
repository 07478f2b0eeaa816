import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Memory, STACK_SIZE, STACK_TOP } from '../../../runtime/memory.ts';
import { BadExecutable } from '../../../target-m68k/emulator/load-elf.ts';
import { runElf, runFragment, startElf } from '../../../target-m68k/emulator/run.ts';
import { bytesOf, recordingHost } from './support.js';

const EXIT = '7001 4e40'; // moveq #1,%d0; trap #0

/** An executable of one segment at 0x10000. `changes` overwrites longs of its headers. */
function elfOf(hex, changes = {}) {
  const code = bytesOf(hex);
  const file = Buffer.concat([Buffer.alloc(84), code]);
  const header = { 0: 0x7f45_4c46, 4: 0x0102_0100, 16: 0x2_0004, 24: 0x1_0000, 28: 52 };
  const table = { 40: 0x34_0020, 44: 0x1_0000 };
  const segment = { 52: 1, 56: 84, 60: 0x1_0000, 68: code.length, 72: code.length };
  for (const [offset, long] of Object.entries({ ...header, ...table, ...segment, ...changes })) {
    file.writeUInt32BE(long, Number(offset));
  }
  return file;
}

const run = (hex, options) => runElf(elfOf(hex), { host: recordingHost(), ...options });

test('a program writes and exits, and its system calls cost nothing', () => {
  const host = recordingHost();
  // write(1, 0x10012, 2); exit(1); "hi"
  const outcome = run(`7004 7201 243c00010012 7602 4e40 ${EXIT} 6869`, { host });
  assert.equal(outcome.ending, { kind: 'exit', status: 1 });
  assert.equal([host.output[1], outcome.steps, outcome.cycles], ['hi', 7, 28]);
  assert.is(outcome.memory.read16(0x1_0012), 0x6869);
});

test('the stack starts with one argument and no environment', () => {
  const { registers, memory } = run(`4cd7003c ${EXIT}`); // movem.l (%sp),%d2-%d5
  assert.equal([registers[2], registers[4], registers[5]], [1, 0, 0]);
  assert.is(Buffer.from(memory.readBytes(registers[3], 8)).toString(), 'program\0');
});

test('the stack keeps clear of a segment in its usual place', () => {
  const address = STACK_TOP - 0x1000;
  const elf = elfOf(EXIT, { 24: address, 60: address });
  const { ending, registers } = runElf(elf, { host: recordingHost() });
  assert.equal(ending, { kind: 'exit', status: 0 });
  assert.ok(registers[15] - STACK_SIZE > address);
});

test('an endless loop runs out of steps', () => {
  const { ending, steps } = run('60fe', { maxSteps: 100 });
  assert.equal([ending, steps], [{ kind: 'out-of-steps' }, 100]);
});

test('the observer sees every instruction', () => {
  const seen = [];
  const observe = (pc, cycles, { registers }) => seen.push([pc - 0x1_0000, cycles, registers[1]]);
  run(`5281 ${EXIT}`, { observe }); // addq.l #1,%d1
  assert.equal(seen.flat(), [0, 8, 1, 2, 4, 1, 4, 0, 1]);
});

test('a machine can be stepped, and stays as it is after the end', () => {
  const machine = startElf(elfOf(`72ff ${EXIT}`), { host: recordingHost() });
  assert.is(machine.step(), undefined);
  assert.equal([machine.pc, machine.flags, machine.cycles], [0x1_0002, '-N---', 4]);
  assert.equal(machine.run(10), { kind: 'exit', status: 255 });
  machine.step();
  assert.is(machine.steps, 3);
  assert.is(machine.instructionAt(0).text, '(outside memory)');
});

for (const [hex, message] of [
  ['82c0', 'division by zero (pc 0x00010000)'],
  ['4afc', 'illegal instruction (pc 0x00010000)'],
  ['f200', 'illegal instruction (a plain 68000 has no floating-point unit) (pc 0x00010000)'],
  ['4e73', 'privileged instruction (pc 0x00010000)'],
  ['4e45', 'unexpected trap #5 (pc 0x00010000)'],
  ['70ff 4181', 'CHK found a value out of bounds (pc 0x00010002)'],
  ['44fc0002 4e76', 'TRAPV found an overflow (pc 0x00010004)'],
  ['4a50', 'address 0x00000000 is outside memory (pc 0x00010000)'],
  ['4a7900010001', 'word access at odd address 0x00010001 (pc 0x00010000)'],
  ['6001', 'word access at odd address 0x00010003 (pc 0x00010000)'],
  // A stack of the program's own, used up by calls, and then by one large frame.
  ['4ff900010000 61fe', 'stack overflow (pc 0x00010006)'],
  ['4ff900010100 4feff000 4a57', 'stack overflow (pc 0x0001000a)'],
]) {
  test(message, () => assert.equal(run(hex).ending, { kind: 'error', message }));
}

for (const [elf, problem] of [
  [bytesOf('23'), /not an ELF file/],
  [elfOf(EXIT).subarray(0, 30), /header is cut short/],
  [elfOf(EXIT, { 16: 0x2_0003 }), /not for the 68000/],
  [elfOf(EXIT, { 16: 0x1_0004 }), /not a linked/],
  [elfOf(EXIT, { 28: 0xffff_fff0 }), /program headers/],
  [elfOf(EXIT, { 52: 3 }), /shared libraries/],
  [elfOf(EXIT, { 56: 86 }), /segment is cut short/],
  [elfOf(EXIT, { 72: 0xffff_ffff }), /bad size/],
  [elfOf(EXIT, { 72: 0xfffe_0000 }), /no room for a stack/],
  [elfOf(EXIT, { 24: 0x5_0000 }), /entry point/],
]) {
  test(`a bad file is refused: ${problem.source}`, () => {
    const isClear = (error) => error instanceof BadExecutable && problem.test(error.message);
    assert.throws(() => runElf(elf, { host: recordingHost() }), isClear);
  });
}

function fragment(hex, options) {
  const memory = new Memory();
  const code = bytesOf(hex);
  const start = 0x8000_0000;
  memory.map(start, code.length);
  memory.writeBytes(start, code);
  return runFragment(memory, { start, end: start + code.length, registers: [6, 7], ...options });
}

test('a fragment runs to its end address', () => {
  const { ending, registers, steps } = fragment('c0c1 5280'); // mulu.w %d1,%d0; addq.l #1,%d0
  assert.equal([ending, registers[0], steps], [undefined, 43, 2]);
});

test('a fragment may end in other ways', () => {
  assert.equal(fragment('60fe', { maxSteps: 5 }).ending, { kind: 'out-of-steps' });
  assert.equal(fragment(EXIT, { host: recordingHost() }).ending, { kind: 'exit', status: 7 });
  assert.match(fragment(EXIT).ending.message, 'unexpected trap #0');
  assert.match(fragment('4a50').ending.message, 'outside memory'); // tst.w (%a0), with no stack
});

test.run();
