// For every pass: the compiler's own gets full marks, and the untouched skeleton does not. And
// every planted bug loses marks.
//
//   npm run course -- [RANDOM-PROGRAMS [PASS...]]
import { passNames } from '../../driver/api.ts';
import { sourceOfPass } from '../../driver/cli/package-files.ts';
import { bugs } from '../planted/bugs.js';
import { plant } from '../planted/plant.js';
import { workspace } from '../support/cli.js';

const [count = 0, ...named] = process.argv.slice(2);
const { coral66, path } = workspace();
const passes = named.length > 0 ? named : passNames;

const failed = passes.filter((pass) => {
  const marks = (file) =>
    JSON.parse(coral66(`grade ${pass} ${file} --json --no-reduce --count ${count}`).stdout);
  coral66(`exercise ${pass} -o ${pass}.ts`);
  const [reference, skeleton] = [marks(sourceOfPass(pass).path), marks(`${pass}.ts`)];
  const loads = !/cannot load|exports no pass|must go from/.test(skeleton.failure?.message);
  if (reference.marks === 100 && skeleton.marks < 100 && loads) return false;
  const why = (reference.failure ?? skeleton.failure)?.message ?? '';
  console.log(
    `${pass}: the reference gets ${reference.marks}, and the skeleton ${skeleton.marks}. ${why}`,
  );
  return true;
});

const planted = bugs.filter(({ pass }) => passes.includes(pass));
const unmarked = planted.filter((bug) => {
  const { status } = coral66(`grade ${bug.pass} ${plant(bug, path('bug.ts'))} --no-reduce`);
  if (status !== 1) console.log(`${bug.name} loses no marks`);
  return status !== 1;
});

const failures = failed.length + unmarked.length;
console.log(`${passes.length + planted.length - failures} passed, ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
