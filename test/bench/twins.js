// Holds the emulator's cycle counts to those that another emulator measured for the C twins.
// Usage: node --import tsx test/bench/twins.js BENCH_FOLDER [LEVEL...]
// The folder has the twins, `build-c`, and a README with the table. LEVEL is -O2, for example.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runElf } from '../../target-m68k/emulator/run.ts';
import { scratchFolder } from '../support/tools.js';
import { recordingHost } from '../target-m68k/emulator/support.js';

const TOLERANCE = 0.001;

/** One entry for each benchmark at each level in the README's table. */
function expectedCounts(folder) {
  const [heading, ...rows] = readFileSync(join(folder, 'README.md'), 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split('|').map((cell) => cell.trim()));
  return rows.flatMap((row) =>
    heading.flatMap((title, column) => {
      if (!title.startsWith('cycles ') || !/^[\d,]+$/.test(row[column])) return [];
      const expected = Number(row[column].replaceAll(',', ''));
      return [{ name: row[1], level: title.split(' ')[1], expected }];
    }),
  );
}

function measure(folder, name, level) {
  const elf = join(scratchFolder(), name);
  execFileSync(join(folder, 'build-c'), [join(folder, `${name}.c`), elf, level]);
  const host = recordingHost(readFileSync(join(folder, `${name}.in`)));
  const started = process.cpuUsage();
  const { ending, steps, cycles } = runElf(readFileSync(elf), { host, maxSteps: 1e8 });
  const { user, system } = process.cpuUsage(started);
  const printed = host.output[1] === readFileSync(join(folder, `${name}.out`), 'utf8');
  return { right: printed && ending.status === 0, steps, cycles, microseconds: user + system };
}

const [folder, ...levels] = process.argv.slice(2);
if (!folder) {
  console.error('usage: twins.js BENCH_FOLDER [LEVEL...]');
  process.exit(2);
}
const cases = expectedCounts(folder).filter(
  ({ level }) => !levels.length || levels.includes(level),
);
const total = { failed: 0, steps: 0, microseconds: 0 };
for (const { name, level, expected } of cases) {
  const { right, steps, cycles, microseconds } = measure(resolve(folder), name, level);
  const close = Math.abs(cycles - expected) <= TOLERANCE * expected;
  const verdict = right ? (close ? 'ok' : 'WRONG CYCLES') : 'WRONG OUTPUT';
  console.log(`${name} ${level}: ${cycles} cycles, off by ${cycles - expected}: ${verdict}`);
  if (verdict !== 'ok') total.failed++;
  total.steps += steps;
  total.microseconds += microseconds;
}
const speed = (total.steps / total.microseconds).toFixed(1);
console.log(`${speed} million instructions a second of processor time`);
console.log(`${cases.length - total.failed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 || cases.length === 0 ? 1 : 0;
