// Runs the command line in this process, on files in a folder of the test's own.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { capture } from '../../driver/cli/capture.ts';
import { scratchFolder } from './tools.js';

export const withStdio = (body, declarations = '') =>
  `LIBRARY ("stdio.h66");\n${declarations}BEGIN\n${body}\nEND\n`;

/** `coral66('run a.cor', input)` then runs there, and `path('a.out')` names a file there. */
export function workspace(files = {}) {
  const folder = scratchFolder();
  const path = (name) => join(folder, name);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  }
  function coral66(command, input) {
    const before = process.cwd();
    process.chdir(folder);
    try {
      return capture(command.split(' ').filter(Boolean), input);
    } finally {
      process.chdir(before);
    }
  }
  return { folder, path, coral66 };
}
