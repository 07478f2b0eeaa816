// Writes a pass with a bug in it, as a module for --replace-pass.
//
//   node --import tsx test/planted/plant.js NAME FILE
import { writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sourceOfPass } from '../../driver/cli/package-files.ts';
import { bugs } from './bugs.js';

const anyLayout = (text) =>
  new RegExp(
    text
      .split(/\s+/)
      .map((word) => word.replace(/[^\w]/g, '\\$&'))
      .join('\\s*'),
  );

export function plant({ name, pass, right, wrong }, file) {
  const { path, text } = sourceOfPass(pass);
  if (!anyLayout(right).test(text)) throw new Error(`${name}: ${pass} no longer holds ${right}`);
  const relocated = text.replace(
    /from '(\.[^']*)'/g,
    (_, to) => `from ${JSON.stringify(resolve(dirname(path), to))}`,
  );
  writeFileSync(
    file,
    relocated.replace(anyLayout(right), () => wrong),
  );
  return file;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [bug, file] = [bugs.find(({ name }) => name === process.argv[2]), process.argv[3]];
  if (!bug || !file)
    throw new Error(`give a file, after one of: ${bugs.map(({ name }) => name).join(' ')}`);
  console.log(`--replace-pass ${bug.pass}=${plant(bug, file)}`);
}
