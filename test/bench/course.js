// For every pass: the compiler's own gets full marks, and the untouched skeleton does not.
//
//   node --import tsx test/bench/course.js [RANDOM-PROGRAMS [PASS...]]
import { passNames } from '../../driver/api.ts';
import { sourceOfPass } from '../../driver/cli/package-files.ts';
import { workspace } from '../support/cli.js';

const [count = 0, ...named] = process.argv.slice(2);
const { coral66 } = workspace();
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

console.log(`${passes.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
