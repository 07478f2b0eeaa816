// Helpers for the tests of the assembler, the linker and the ELF files between them.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { assemble } from '../../../target-m68k/assembler/assemble.ts';
import { link } from '../../../target-m68k/linker/link.ts';
import { scratchFolder } from '../../support/tools.js';

export const AS = 'm68k-linux-gnu-as';
export const LD = 'm68k-linux-gnu-ld';
export const GCC = 'm68k-linux-gnu-gcc';
export const QEMU = 'qemu-m68k';

/** Ends a program, with %d0 for its status. */
export const EXIT = 'move.l %d0,%d1; moveq #1,%d0; trap #0';

export function assembled(text, name = 'test.o') {
  const { object, errors } = assemble(text, { name });
  assert.equal(errors, []);
  return object;
}

export function linked(files) {
  const { executable, errors } = link(files);
  assert.equal(errors, []);
  return executable;
}

export function hex(bytes) {
  return Buffer.from(bytes).toString('hex');
}

/** Writes a scratch file, and returns its path. */
export function saved(name, contents) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents, { mode: 0o755 });
  return path;
}

/** The file that an outside tool writes. */
export function outputOf(tool, ...words) {
  const path = join(scratchFolder(), 'output');
  execFileSync(tool, [...words, '-o', path], { stdio: 'pipe' });
  return new Uint8Array(readFileSync(path));
}

export function gnuObject(text) {
  return outputOf(AS, '-m68000', saved('test.s', `${text}\n`));
}

export function statusUnderQemu(elf) {
  return spawnSync(QEMU, ['-cpu', 'm68000', saved('program', elf)], { timeout: 20_000 }).status;
}

/** Returns a function that gives seeded whole numbers below its argument. */
export function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}
