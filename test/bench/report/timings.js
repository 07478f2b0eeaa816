// The figures that depend on the machine, and on what else it is doing.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { arch, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { scratchFolder } from '../../support/tools.js';
import { runChecked } from './cycles.js';

const hello = 'LIBRARY ("stdio.h66"); BEGIN print string ("hello"); newline END';

function instructionsASecond(benchmarks) {
  const started = process.cpuUsage();
  let steps = 0;
  for (const each of benchmarks) steps += runChecked(each, each.best.elf, '-O2').steps;
  const { user, system } = process.cpuUsage(started);
  return (steps / (user + system)) * 1e6;
}

function leastSecondsOfTen(nodeArguments) {
  const times = Array.from({ length: 10 }, () => {
    const started = performance.now();
    execFileSync(process.execPath, nodeArguments);
    return (performance.now() - started) / 1000;
  });
  return Math.min(...times);
}

function startUpSeconds() {
  const file = join(scratchFolder(), 'hello.cor');
  writeFileSync(file, hello);
  return {
    node: leastSecondsOfTen(['-e', '0']),
    hello: leastSecondsOfTen(['dist/coral66.js', 'run', file]),
  };
}

/** The script also fails when a figure misses its target, and that figure is still wanted. */
function compileTimes(folder) {
  const { stdout, stderr, error } = spawnSync(join(folder, 'compile-time'), { encoding: 'utf8' });
  if (error || stderr) throw new Error(`compile-time failed: ${error?.message ?? stderr}`);
  return stdout.trim();
}

export const takeTimings = (folder, benchmarks) => ({
  machine: {
    processor: cpus()[0].model.trim(),
    cores: cpus().length,
    gibibytes: totalmem() / 2 ** 30,
    system: `${type()} ${arch()}`,
    node: process.versions.node,
    load: loadavg()[0],
  },
  speed: instructionsASecond(benchmarks),
  startUp: startUpSeconds(),
  compileTimes: compileTimes(folder),
});
