import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readObjectOrArchive } from '../../../target-m68k/elf/read-archive.ts';
import { BadObject, readObject } from '../../../target-m68k/elf/read-object.ts';
import { writeObject } from '../../../target-m68k/elf/write-object.ts';
import { link } from '../../../target-m68k/linker/link.ts';
import { testWith } from '../../support/tools.js';
import {
  assembled,
  EXIT,
  LD,
  linked,
  outputOf,
  QEMU,
  saved,
  seeded,
  statusUnderQemu,
} from '../assembler/support.js';

const program = () =>
  assembled(`.file 1 "p.cor"; .globl _start; _start: .loc 1 1; move.l d,%d0; bsr f; ${EXIT}
    .section .text.f; .weak f; f: add.l %d0,c; add.l c,%d0; rts
    .data; d: .long 21; .comm c,4`);

function archiveOf(member) {
  const entry = (name, bytes) => [
    Buffer.from(`${name.padEnd(48)}${String(bytes.length).padEnd(10)}\`\n`),
    bytes,
  ];
  const names = entry('//', Buffer.from('a-rather-long-name.o/\n'));
  return new Uint8Array(
    Buffer.concat([Buffer.from('!<arch>\n'), ...names, ...entry('/0', member)]),
  );
}

test('an object links alike after a trip through a file or an archive', () => {
  const { elf } = linked([program()]);
  assert.equal(linked([readObject(writeObject(program()), 'p.o')]).elf, elf);
  const archive = readObjectOrArchive(archiveOf(writeObject(program())), 'p.a');
  assert.is(archive.members[0].name, 'p.a(a-rather-long-name.o)');
  assert.equal(linked([archive]).elf, elf);
});

testWith(test, [LD, QEMU], 'GNU ld links our objects', () => {
  assert.is(statusUnderQemu(outputOf(LD, saved('p.o', writeObject(program())))), 42);
});

test('an object may have more sections than 16 bits can number', () => {
  const object = assembled('.section .text.last; .globl _start; _start: rts');
  const [empty, last] = object.sections;
  const sections = [...new Array(66_000).fill(empty), last];
  const symbols = [{ ...object.symbols.at(-1), section: 66_000 }];
  const copy = readObject(writeObject({ ...object, sections, symbols }), 'large.o');
  assert.is(copy.sections[copy.symbols[1].section].name, '.text.last');
});

test('says what a foreign file is', () => {
  const refuses = (bytes, message) => assert.throws(() => readObject(bytes, 'x.o'), message);
  const file = writeObject(program());
  refuses(new Uint8Array(), /x.o: not an ELF object/);
  refuses(file.with(19, 62), /another processor/);
  refuses(linked([program()]).elf, /not a relocatable object/);
  refuses(file.subarray(0, 100), /damaged/);
});

test('a damaged file is refused or linked, but never crashes', () => {
  const random = seeded(3);
  const object = writeObject(program());
  const files = [object, archiveOf(object)];
  const outcomes = new Set();
  for (let round = 0; round < 2000; round++) {
    const whole = files[round % 2];
    const file = whole.slice(0, random(10) === 0 ? random(whole.length) : undefined);
    for (let count = random(4); count >= 0; count--) file[random(whole.length)] = random(256);
    try {
      outcomes.add(link([readObjectOrArchive(file, 'x')]).executable ? 'linked' : 'not linked');
    } catch (error) {
      assert.instance(error, BadObject, error.stack);
      outcomes.add('refused');
    }
  }
  assert.is(outcomes.size, 3);
});

test.run();
