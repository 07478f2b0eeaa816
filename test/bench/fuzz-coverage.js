// How much of the compiler random programs reach alone. This lists the share of programs that each
// optional pass changes. The npm script runs it under c8, which adds the lines that were covered.
//
//   npm run fuzz:coverage -- [PROGRAMS]
import { buildExecutable } from '../../driver/build.ts';
import { emulate } from '../../driver/engines.ts';
import { generate } from '../../driver/fuzz/generate.ts';
import { memoryHost } from '../../driver/hosts.ts';
import { allSteps } from '../../driver/plan.ts';

/** A pass may build a new node that is just like the old one. */
function alike(a, b) {
  if (a === b) return true;
  if (!(a instanceof Object && b instanceof Object)) return false;
  return Object.keys({ ...a, ...b }).every((key) => key === 'span' || alike(a[key], b[key]));
}

/** The library is the same in every program, so a change to it shows nothing. */
const ownPart = (program) =>
  program.procedures?.filter(({ span }) => !span.file.builtIn) ?? program;

const count = Number(process.argv[2] ?? 500);
const changes = new Map(allSteps.filter((step) => step.optional).map(({ label }) => [label, 0]));

for (let seed = 1; seed <= count; seed++) {
  const { source, input, options } = generate(seed);
  let before;
  const observe = ({ label }, { program }) => {
    if (changes.has(label) && !alike(ownPart(before), ownPart(program)))
      changes.set(label, changes.get(label) + 1);
    before = program;
  };
  const { output } = buildExecutable(source, { ...options, observe });
  emulate(output, { host: memoryHost(input), maxSteps: 10_000_000 });
}

for (const [label, changed] of [...changes].sort(([, a], [, b]) => b - a)) {
  console.log(`${((100 * changed) / count).toFixed(1).padStart(5)}%  ${label}`);
}
