// The words and the tables of the benchmarks page.
import { execFileSync } from 'node:child_process';
import { allSteps } from '../../../driver/plan.ts';

const whole = (number) => number.toLocaleString('en-GB');
const percent = (ratio) => `${(100 * (ratio - 1)).toFixed(2)}%`;
const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
const geometricMean = (items, of) =>
  Math.exp(sum(items, (item) => Math.log(of(item))) / items.length);
const greatest = (items, of) => items.reduce((a, b) => (of(b) > of(a) ? b : a));
const passList = (names) => names.map((name) => `\`${name}\``).join(', ') || 'none';

/** The first column is a name, and the others are set to the right. */
function table(heading, rows) {
  const rule = heading.map((_, column) => (column === 0 ? '---' : '--:'));
  return [heading, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const overGcc = (figure) => (benchmark) => benchmark.best[figure] / benchmark.gcc[figure];
const meanOverGcc = (benchmarks, figure) => geometricMean(benchmarks, overGcc(figure)).toFixed(3);

function summaryRow(title, benchmarks) {
  const worst = greatest(benchmarks, overGcc('cycles'));
  return [
    title,
    benchmarks.length,
    meanOverGcc(benchmarks, 'cycles'),
    `${overGcc('cycles')(worst).toFixed(2)} (${worst.name})`,
    meanOverGcc(benchmarks, 'bytes'),
  ];
}

function gccTable(benchmarks) {
  const figures = ['cycles', 'bytes'];
  const rows = benchmarks.map((each) => [
    each.name,
    ...figures.flatMap((figure) => [
      whole(each.best[figure]),
      whole(each.gcc[figure]),
      overGcc(figure)(each).toFixed(2),
    ]),
  ]);
  const means = figures.flatMap((figure) => ['', '', meanOverGcc(benchmarks, figure)]);
  return table(
    ['benchmark', 'cycles', "GCC's cycles", 'ratio', 'bytes', "GCC's bytes", 'ratio'],
    [...rows, ['geometric mean', ...means]],
  );
}

function levelsTable(benchmarks) {
  const rows = benchmarks.map(({ name, levels }) => [
    name,
    ...levels.map(({ cycles }) => whole(cycles)),
  ]);
  const means = [0, 1, 2].map((level) =>
    geometricMean(benchmarks, ({ levels, best }) => levels[level].cycles / best.cycles).toFixed(2),
  );
  return table(
    ['benchmark', '`-O0`', '`-O1`', '`-O2`'],
    [...rows, ['geometric mean, over `-O2`', ...means]],
  );
}

const slowdown = ({ best, without }) => without.cycles / best.cycles;
const saved = ({ trials }, figure) =>
  sum(trials, ({ best, without }) => without[figure] - best[figure]);

function savingRow(saving) {
  const most = greatest(saving.trials, slowdown);
  return [
    `\`${saving.pass}\``,
    whole(saved(saving, 'cycles')),
    whole(saved(saving, 'bytes')),
    saving.trials.filter(({ best, without }) => best !== without).length,
    percent(geometricMean(saving.trials, slowdown)),
    slowdown(most) > 1 ? `${percent(slowdown(most))} (${most.name})` : '',
  ];
}

function savingsTable(savings) {
  const sorted = savings.toSorted((a, b) => saved(b, 'cycles') - saved(a, 'cycles'));
  return table(
    ['pass', 'cycles saved', 'bytes saved', 'programs changed', 'mean', 'most'],
    sorted.map(savingRow),
  );
}

const idlePasses = (savings) =>
  savings
    .filter((each) => saved(each, 'cycles') <= 0 && saved(each, 'bytes') <= 0)
    .map(({ pass }) => pass);

const unskippablePasses = () =>
  allSteps.filter(({ level, optional }) => level > 0 && !optional).map(({ label }) => label);

const gccVersion = () =>
  execFileSync('m68k-linux-gnu-gcc', ['-dumpfullversion'], { encoding: 'utf8' }).trim();

export const cyclesPart = (outside, own, savings) => `# Benchmarks

How coral66 at \`-O2\` compares with \`m68k-linux-gnu-gcc -m68000 -O2\` ${gccVersion()}.
A ratio is our figure over GCC's, so less than 1 is better, and every mean is geometric.

${table(
  ['set', 'programs', 'mean cycles', 'worst cycles', 'mean bytes'],
  [
    summaryRow('outside', outside),
    summaryRow('our own', own),
    summaryRow('both', [...outside, ...own]),
  ],
)}

## Method

\`npm run bench -- FOLDER\` writes this whole page. \`FOLDER\` is not part of the repository. It
holds the outside benchmarks, \`build-c\`, which compiles and links a C program for a plain 68000,
and \`compile-time\`. Our own benchmarks are in \`test/bench/programs/\`.
With \`--keep-timings\`, the [timings](#timings) stay as they are, which suits a busy machine.

A benchmark is a Coral program, a twin in C with the same algorithm, types and rounding, an input,
and the output that both must print. Both run on our emulator, from the first instruction to the
exit, and a wrong output stops the measurement. The emulator counts the cycles of a 68000 whose
memory never makes it wait, and charges nothing for the work inside a system call. So cycles are the
same on every machine. Bytes are all the linked code, library routines included.

Two things should temper the ratios. The optimiser has been tuned on both sets, so expect a little
less of a new program. And where a program is mostly division, 64-bit products or floating point,
GCC's time goes on the routines that \`build-c\` links in, so the ratio compares two libraries more
than two compilers.

Some things cost more in Coral than in C, and a busy loop that leans on them will be slower than its
twin. Arrays of one declaration may overlap, so a store to one makes the others be read again. A
LOCATION of one variable keeps its whole declaration in memory. An anonymous reference needs a shift
under word addressing. And a sum of 32-bit FIXED values is compared in 64 bits.

## The outside set

${gccTable(outside)}

## Our own set

${gccTable(own)}

## Cycles at each level

${levelsTable([...outside, ...own])}

## What each pass saves

Every benchmark is compiled again at \`-O2\` with \`--skip-pass\`, which leaves out all the runs of
one pass. The savings are totals over both sets, and a negative one is a cost. The last two columns
say how much slower the programs are without the pass: on average, and the one that suffers most.
The rows do not add up, since one pass may prepare the way for another, or cover for its absence.

${savingsTable(savings)}

Passes that save neither cycles nor bytes in total: ${passList(idlePasses(savings))}.
Two passes are there for the compiler's own sake. \`remove-unused-names\` spares the later passes
the code that the linker would drop, and \`demote-temporaries\` keeps the time for a huge procedure
in proportion to its size.

Optimising passes that change the language, and so cannot be skipped:
${passList(unskippablePasses())}.
`;

export const timingsHeading = '## Timings';

export const timingsPart = ({ machine, speed, startUp, compileTimes }) => `${timingsHeading}

These depend on the machine: ${machine.processor}, ${machine.cores} cores, \
${machine.gibibytes.toFixed(0)} GiB, ${machine.system},
Node ${machine.node}. Its load average was ${machine.load.toFixed(1)} when they began.

The emulator runs ${(speed / 1e6).toFixed(1)} million instructions a second of processor time, \
over all the benchmarks at
\`-O2\`, once Node has warmed up.

\`coral66 run\` on a program that prints one word takes ${startUp.hello.toFixed(3)} s, which is \
${(startUp.hello - startUp.node).toFixed(3)} s more than
\`node -e 0\`. Each is the least of ten runs, by the clock.

\`compile-time\` generates one program in Coral and in C, at two sizes, and times each compiler's
whole process at \`-O2\`. It times each once, and on a shared machine the ratio can move by a fifth
from one run to the next:

\`\`\`text
${compileTimes}
\`\`\`
`;
