// The figures that are the same on every machine: cycles, and bytes of code.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compile } from '../../../driver/api.ts';
import { memoryHost } from '../../../driver/hosts.ts';
import { allSteps } from '../../../driver/plan.ts';
import { readExecutable } from '../../../target-m68k/elf/read-executable.ts';
import { runElf } from '../../../target-m68k/emulator/run.ts';
import { scratchFolder } from '../../support/tools.js';

const maxSteps = 100_000_000;

/** Each NAME.cor has NAME.c, NAME.in and NAME.out beside it. */
export function benchmarksIn(folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith('.cor'));
  return files.sort().map((file) => {
    const name = basename(file, '.cor');
    const read = (ending) => readFileSync(join(folder, name + ending), 'utf8');
    return {
      name,
      sources: [{ name: file, contents: read('.cor') }],
      twin: join(folder, `${name}.c`),
      input: read('.in'),
      output: read('.out'),
      runs: new Map(),
    };
  });
}

/** A run that gives the wrong answer has no figures. `how` says how the executable was made. */
export function runChecked({ name, input, output }, elf, how) {
  const host = memoryHost(input);
  const { ending, cycles, steps } = runElf(elf, { host, maxSteps });
  const printed = new TextDecoder().decode(host.written(1));
  if (ending.kind !== 'exit' || ending.status !== 0 || printed !== output) {
    throw new Error(`${name} goes wrong with ${how}: ${JSON.stringify({ ending, printed })}`);
  }
  return { elf, cycles, steps, bytes: readExecutable(elf).textSize };
}

/** Most passes leave most programs alone, so an executable that was seen before is not run. */
function compileAndRun(benchmark, options) {
  const { output: elf } = compile(benchmark.sources, options);
  const key = createHash('sha256').update(elf).digest('hex');
  if (!benchmark.runs.has(key)) {
    benchmark.runs.set(key, runChecked(benchmark, elf, JSON.stringify(options)));
  }
  return benchmark.runs.get(key);
}

/** Adds the runs of the twin, and of the Coral program at each level. */
export function measure(benchmark, buildC) {
  const twinElf = join(scratchFolder(), benchmark.name);
  execFileSync(buildC, [benchmark.twin, twinElf, '-O2']);
  const gcc = runChecked(benchmark, readFileSync(twinElf), 'GCC');
  const levels = [0, 1, 2].map((level) => compileAndRun(benchmark, { level }));
  return { ...benchmark, gcc, levels, best: levels[2] };
}

/** For each optional pass and each benchmark, the run with the pass and the run without it. */
export function savingsOf(benchmarks) {
  const passes = new Set(allSteps.filter((step) => step.optional).map((step) => step.pass.name));
  return Array.from(passes, (pass, index) => {
    console.error(`skipping ${pass} (${index + 1} of ${passes.size})`);
    const trials = benchmarks.map((benchmark) => ({
      name: benchmark.name,
      best: benchmark.best,
      without: compileAndRun(benchmark, { skipPasses: [pass] }),
    }));
    return { pass, trials };
  });
}
