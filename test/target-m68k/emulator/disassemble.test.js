import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { disassemble, instructionCycles } from '../../../target-m68k/emulator/disassemble.ts';
import { scratchFolder, testWith } from '../../support/tools.js';
import { bytesOf } from './support.js';

test('labels stand in for addresses', () => {
  const nameOf = (address) => (address === 0x1_0010 ? 'there' : undefined);
  const textOf = (hex) => disassemble(bytesOf(hex), 0x1_0000, nameOf).text;
  assert.is(textOf('660e'), 'bne.s there');
  assert.is(textOf('4eb9 00010010'), 'jsr there');
  assert.is(textOf('41fa 000e'), 'lea there(%pc),%a0');
});

test('a register list does not run from data registers into address registers', () => {
  assert.is(disassemble(bytesOf('4cdf 07e1'), 0).text, 'movem.l (%sp)+,%d0/%d5-%d7/%a0-%a2');
});

test('what is not an instruction is shown as data', () => {
  assert.equal(disassemble(bytesOf('49c0'), 0), { text: '.word 0x49c0', length: 2 });
  assert.equal(disassemble(bytesOf('4eb9 00'), 0), { text: '.byte 78,185,0', length: 3 });
});

test('cycles are exact where the bytes settle them, and a range elsewhere', () => {
  const rangeOf = (hex) => Object.values(instructionCycles(bytesOf(hex)));
  assert.equal(rangeOf('d081'), [8, 8]); // add.l %d1,%d0
  assert.equal(rangeOf('48e7 3000'), [24, 24]); // movem.l %d2-%d3,-(%sp)
  assert.equal(rangeOf('c0fc 0003'), [46, 46]); // mulu.w #3,%d0
  assert.equal(rangeOf('c0c1'), [38, 70]); // mulu.w %d1,%d0
  assert.equal(rangeOf('660e'), [8, 10]); // bne.s
});

/** Every opcode that is an instruction, with extension words that are valid for any operand. */
function everyInstruction() {
  const all = [];
  for (let opcode = 0; opcode < 0x1_0000; opcode++) {
    const bytes = Uint8Array.of(opcode >> 8, opcode, 0, 0x34, 0, 0x34, 0, 0x34, 0, 0x34);
    // Nearby addresses are named from the instruction's own, so each line can stand anywhere.
    const here = 0x100_0000;
    const nameOf = (address) =>
      Math.abs(address - here) < 256 ? `.+${address - here}` : undefined;
    const { text, length } = disassemble(bytes, here, nameOf);
    if (!text.startsWith('.word')) all.push({ text, bytes: bytes.subarray(0, length) });
  }
  return all;
}

const BINUTILS = ['m68k-linux-gnu-as', 'm68k-linux-gnu-objcopy'];
testWith(test, BINUTILS, 'every opcode goes back through GNU as to the same bytes', () => {
  const all = everyInstruction();
  assert.is(all.length, 45_816);
  // GNU as always turns `add #1,%d0` into ADDI, and keeps a branch distance of -1 for the 68020.
  const unwritable = /^(add|sub|and|or|cmp)\.. #.*,%d|^b..\.s \.\+1$/;
  const wanted = all.filter(({ text }) => !unwritable.test(text));
  const [object, binary] = ['all.o', 'all.bin'].map((name) => join(scratchFolder(), name));
  const input = wanted.map(({ text }) => `${text}\n`).join('');
  const { stderr } = spawnSync(BINUTILS[0], ['-m68000', '-o', object], { input, encoding: 'utf8' });
  assert.is(stderr.slice(0, 500), '');
  execFileSync(BINUTILS[1], ['-O', 'binary', '-j', '.text', object, binary]);
  const assembled = readFileSync(binary);
  let offset = 0;
  for (const { text, bytes } of wanted) {
    assert.ok(assembled.subarray(offset, offset + bytes.length).equals(bytes), text);
    offset += bytes.length;
  }
});

test.run();
