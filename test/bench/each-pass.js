// Puts every case in some folders through `coral66 diff --each-pass`.
//
//   node test/bench/each-pass.js FOLDER...
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const cases = process.argv.slice(2).flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.out'))
    .map((name) => ({ folder, stem: name.slice(0, -4) })),
);

const failed = cases.filter(({ folder, stem }) => {
  const read = (ending) => {
    const path = join(folder, stem + ending);
    return existsSync(path) ? readFileSync(path) : '';
  };
  const more = String(read('.args')).split(/\s+/).filter(Boolean);
  const words = [resolve('dist/coral66.js'), 'diff', '--each-pass', `${stem}.cor`, ...more];
  const { status, stdout, stderr } = spawnSync(process.execPath, words, {
    cwd: folder,
    input: read('.in'),
    encoding: 'utf8',
  });
  if (status !== 0) console.log(`${stem}: ${(stdout + stderr).split('\n')[0]}`);
  return status !== 0;
});

console.log(`${cases.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 || cases.length === 0 ? 1 : 0;
