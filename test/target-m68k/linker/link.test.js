import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readObjectOrArchive } from '../../../target-m68k/elf/read-archive.ts';
import { readObject } from '../../../target-m68k/elf/read-object.ts';
import { link } from '../../../target-m68k/linker/link.ts';
import { testWith } from '../../support/tools.js';
import {
  AS,
  assembled,
  EXIT,
  GCC,
  gnuObject,
  linked,
  outputOf,
  QEMU,
  saved,
  statusUnderQemu,
} from '../assembler/support.js';

const START = '.globl _start; _start:';
const objects = (...texts) => texts.map((text, index) => assembled(text, `${'abc'[index]}.o`));
const status = (...texts) => statusUnderQemu(linked(objects(...texts)).elf);
const errors = (...texts) => link(objects(...texts)).errors;
const symbol = ({ symbols }, wanted) => symbols.find(({ name }) => name === wanted);

test('links only what the entry reaches', () => {
  const [object] = objects(`${START} jsr used
    .section .text.unused; unused: jsr missing
    .section .text.used; used: rts; .size used,2`);
  const executable = linked([object]);
  const [start, unused, used] = executable.sectionAddresses.get(object);
  assert.equal([start >> 8, unused, used], [0x100, undefined, start + 6]);
  assert.equal(executable.symbols, [
    { name: 'used', address: used, size: 2, type: 'none' },
    { name: '_start', address: start, size: 0, type: 'none' },
  ]);
  assert.is(executable.textSize, 8);
});

testWith(test, [QEMU], 'code, constants, data and zeros are all loaded', () => {
  const main = `${START} move.l r,%d0; add.l d,%d0; add.l %d0,z+9000; bsr f; ${EXIT}
    .section .rodata; r: .long 1; .data; d: .long 2; .bss; .globl z; z: .space 9004`;
  assert.is(status(main, '.globl f; f: move.l z+9000,%d0; add.w #k,%d0; rts', '.globl k; k=4'), 7);
  assert.is(status(`${START} addq.l #5,z; move.l z,%d0; ${EXIT}; .comm z,4`), 5);
});

testWith(test, [QEMU], 'the strongest definition wins, in any order', () => {
  const main = `${START} move.l x,%d0; add.l #absent,%d0; ${EXIT}; .weak absent`;
  const zeros = '.bss; .weak x; x: .space 4';
  const weak = '.data; .weak x; x: .long 3';
  const strong = '.data; .globl x; x: .long 5';
  for (const [loser, winner, value] of [
    [zeros, weak, 3],
    [weak, strong, 5],
    ['.comm x,4', strong, 5],
  ]) {
    assert.equal([status(main, loser, winner), status(main, winner, loser)], [value, value]);
  }
});

test('a common symbol gets the largest size asked for', () => {
  const executable = linked(objects(`${START} tst.l x; .comm x,4`, '.comm x,40', '.comm x,8'));
  assert.is(symbol(executable, 'x').size, 40);
});

testWith(test, [QEMU], 'sections named like identifiers get bounds', () => {
  const main = `${START} move.l #__stop_list,%d0; sub.l #__start_list,%d0; ${EXIT}`;
  assert.is(status(main, '.section list,"a"; .long 1', '.section list,"a"; .long 2, 3'), 12);
});

test('the program keeps clear of ABSOLUTE data', () => {
  const startWith = (ranges) => {
    const text = `${START} tst.l z; .lcomm z,0x8000; .section coral_absolute,"a"; .long ${ranges}`;
    return symbol(linked(objects(text)), '_start').address & ~0xfff;
  };
  assert.is(startWith('0x8000,4, 0x40000,4'), 0x10000);
  assert.is(startWith('0x1c000,4, 0x18000,4'), 0x1e000);
});

test('errors name the symbol and the object', () => {
  assert.equal(errors('nop'), ["the entry point '_start' is undefined"]);
  assert.equal(errors(`${START} jsr f; jsr f`), ["a.o: 'f', used in .text, is undefined"]);
  assert.equal(errors(START, START), ["'_start' is defined twice: in a.o and in b.o"]);
  assert.equal(errors(`${START} bra f; .space 40000`, '.globl f; f:'), [
    "a.o: 'f', used in .text, is out of range: 40002 does not fit in 16 bits",
  ]);
  assert.match(errors(`${START} .long x, y; .comm x,1<<30; .comm y,1<<30`)[0], 'too large');
});

testWith(test, [AS, QEMU], 'takes PLT relocations and groups, and explains GOT ones', () => {
  const read = (text) => readObject(gnuObject(text), 'gnu.o');
  const once = (n) => read(`.section .text.f,"axG",@progbits,f,comdat; .globl f; f: ${n}; rts`);
  const files = [read(`${START} bsr.w f@PLTPC; ${EXIT}`), once('moveq #6,%d0'), once('nop')];
  assert.is(statusUnderQemu(linked(files).elf), 6);
  assert.match(link([read(`${START} move.l x@GOT(%a5),%a0`)]).errors[0], 'without -fPIC');
});

testWith(test, [GCC, QEMU], "links GCC's objects, with what they need from libgcc", () => {
  const source = `volatile int n = 1000; int zero; const char *text = "abc";
    int f(void) { return n * n % 251 + text[1] + zero; }`;
  const object = outputOf(GCC, '-m68000', '-O2', '-g', '-fexceptions', '-c', saved('f.c', source));
  const path = execFileSync(GCC, ['-print-libgcc-file-name'], { encoding: 'utf8' }).trim();
  const executable = linked([
    readObjectOrArchive(readFileSync(path), 'libgcc.a'),
    assembled(`${START} jsr f; ${EXIT}`),
    readObjectOrArchive(object, 'f.o'),
  ]);
  assert.ok(symbol(executable, '__mulsi3'));
  assert.not(symbol(executable, '__adddf3'));
  // Debian builds libgcc for the 68020, so this one runs on QEMU's default processor.
  const { status } = spawnSync(QEMU, [saved('program', executable.elf)], { timeout: 20_000 });
  assert.is(status, (1_000_000 % 251) + 98);
});

test.run();
