import { spawn, spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readObject } from '../../../target-m68k/elf/read-object.ts';
import { writeObject } from '../../../target-m68k/elf/write-object.ts';
import { testWith } from '../../support/tools.js';
import { assembled, EXIT, LD, linked, outputOf, QEMU, saved } from './support.js';

const GDB = 'gdb-multiarch';

function procedure(name, body) {
  return `.section .text.${name},"ax"; .globl ${name}; .type ${name},@function
    ${name}: ${body}; .size ${name},.-${name}\n`;
}

const objects = () => [
  assembled(`.file 1 "main.cor"
    ${procedure('_start', `.loc 1 200; moveq #1,%d0; .loc 1 201; jsr work; ${EXIT}`)}`),
  assembled(`.file 1 "prog.cor"; .file 2 "other.cor"
    ${procedure('unused', '.loc 1 2; nop; .loc 1 7; rts')}
    ${procedure('work', '.loc 1 6; moveq #42,%d0; .loc 1 7; moveq #9,%d0; .loc 2 3; rts')}`),
];

/** QEMU's debugging port is a socket in a scratch folder, so that no port number can clash. */
function debug(elf) {
  const program = saved('program', elf);
  const socket = `${program}.socket`;
  const qemu = spawn(QEMU, ['-cpu', 'm68000', '-g', socket, program], { stdio: 'ignore' });
  const commands = [
    `shell while [ ! -S ${socket} ] && kill -0 ${qemu.pid}; do sleep 0.05; done`,
    `target remote ${socket}`,
    ...['break prog.cor:7', 'break other.cor:3', 'continue', 'print $d0', 'continue', 'print $d0'],
  ];
  const words = ['-nx', '-batch', ...commands.flatMap((command) => ['-ex', command]), program];
  const { stdout } = spawnSync(GDB, words, { encoding: 'utf8', timeout: 60_000 });
  qemu.kill('SIGKILL');
  return stdout;
}

function checkStops(elf) {
  const output = debug(elf);
  assert.match(output, /Breakpoint 1, work \(\) at prog.cor:7\n[^$]*\$1 = 42/, output);
  assert.match(output, /Breakpoint 2, work \(\) at other.cor:3\n[^$]*\$2 = 9/, output);
  assert.not.match(output, 'locations');
}

testWith(test, [QEMU, GDB], 'gdb stops at a line, with unused code dropped', () => {
  checkStops(linked(objects().map((object) => readObject(writeObject(object), 'x.o'))).elf);
});

testWith(test, [QEMU, GDB, LD], 'the line tables survive GNU ld too', () => {
  const paths = objects().map((object) => saved('x.o', writeObject(object)));
  checkStops(outputOf(LD, '--gc-sections', ...paths));
});

test.run();
