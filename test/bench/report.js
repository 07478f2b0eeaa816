// Measures the compiler, and writes the figures to book/reference/benchmarks.md.
//   npm run bench -- FOLDER [--keep-timings]
// The folder holds `build-c`, `compile-time` and further benchmarks.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { benchmarksIn, measure, savingsOf } from './report/cycles.js';
import { cyclesPart, timingsHeading, timingsPart } from './report/page.js';
import { takeTimings } from './report/timings.js';

const pagePath = 'book/reference/benchmarks.md';

const command = new Command('npm run bench --')
  .argument('<folder>', 'holds build-c, compile-time and further benchmarks')
  .option('--keep-timings', 'time nothing, and keep the timings that the page has')
  .parse();
const { keepTimings } = command.opts();

// npm runs a script in the project's root, and says where the user was.
const folder = resolve(process.env.INIT_CWD ?? '.', command.args[0]);
for (const tool of keepTimings ? ['build-c'] : ['build-c', 'compile-time']) {
  if (!existsSync(join(folder, tool))) command.error(`error: there is no ${tool} in ${folder}`);
}

function lastTimings() {
  const page = existsSync(pagePath) ? readFileSync(pagePath, 'utf8') : '';
  if (!page.includes(timingsHeading)) command.error(`error: ${pagePath} has no timings to keep`);
  return page.slice(page.indexOf(timingsHeading));
}

const measureAll = (place) =>
  benchmarksIn(place).map((benchmark) => measure(benchmark, join(folder, 'build-c')));

const kept = keepTimings && lastTimings();
const [outside, own] = [folder, 'test/bench/programs'].map(measureAll);
if (outside.length === 0) command.error(`error: there are no benchmarks in ${folder}`);
const all = [...outside, ...own];
const timings = kept || timingsPart(takeTimings(folder, all));
writeFileSync(pagePath, `${cyclesPart(outside, own, savingsOf(all))}\n${timings}`);
execFileSync('biome', ['format', '--write', pagePath]);
console.log(`wrote ${pagePath}`);
