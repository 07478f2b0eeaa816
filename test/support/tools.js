// Tests that need programs from outside Node: QEMU, binutils, GCC, gdb or Chromium.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** The full path of a program on PATH, or `undefined`. */
export function findTool(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** Declares a test that needs `tools`. Without them it is skipped aloud, or in CI it fails. */
export function testWith(test, tools, name, body) {
  const missing = tools.filter((tool) => !findTool(tool)).join(', ');
  if (!missing) return test(name, body);
  if (process.env.CI) {
    return test(name, () => {
      throw new Error(`CI needs ${missing}`);
    });
  }
  console.log(`skipped, for want of ${missing}: ${name}`);
  return test.skip(name, body);
}

/** A new empty folder, removed when the tests end. */
export function scratchFolder() {
  scratchRoot ??= mkdtempSync(join(tmpdir(), 'coral66-test-'));
  return mkdtempSync(join(scratchRoot, 'case-'));
}

let scratchRoot;
process.on('exit', () => scratchRoot && rmSync(scratchRoot, { recursive: true, force: true }));
