// Takes damaged copies of programs through the whole compiler, and reports each crash or delay.
//
//   node --import tsx test/bench/mutate.js COUNT FOLDER...
//
// Mutant n depends only on n and the programs. FIRST=n in the environment starts from there, which
// shares a run between processes, or repeats one failure. The mutant in hand is kept in a file, so
// that one which never ends can be found too.
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from '../../driver/api.ts';
import { fateOf, mutant } from '../support/mutants.js';
import { seeded } from '../support/random.js';

const SLOW_SECONDS = 5;

const [count, ...folders] = process.argv.slice(2);
const programs = folders
  .flatMap((folder) =>
    readdirSync(folder)
      .sort()
      .map((file) => join(folder, file)),
  )
  .filter((name) => name.endsWith('.cor'))
  .map((name) => ({ name, text: readFileSync(name, 'utf8') }));
if (!(Number(count) > 0) || programs.length === 0) {
  console.error('usage: mutate.js COUNT FOLDER..., where the folders hold .cor files');
  process.exit(2);
}

const readFile = (path) =>
  existsSync(path) && statSync(path).isFile() ? readFileSync(path) : undefined;
const saved = mkdtempSync(join(tmpdir(), 'coral66-mutants-'));
const tally = { compiled: 0, refused: 0, failed: 0 };

function attempt(number) {
  const below = seeded(number);
  const { name, text } = programs[number % programs.length];
  const contents = mutant(text, below);
  const profile = ['extended', 'extended', 'xgc', 'official'][below(4)];
  const options = { profile, level: below(3), checks: below(4) === 0 };
  writeFileSync(join(saved, 'latest.cor'), contents);
  const started = process.cpuUsage();
  try {
    const fate = fateOf(() => compile([{ name, contents }], { ...options, readFile }));
    const seconds = process.cpuUsage(started).user / 1e6;
    if (seconds > SLOW_SECONDS) throw new Error(`it took ${seconds.toFixed(1)} s`);
    return fate;
  } catch (thrown) {
    const path = join(saved, `${number}.cor`);
    writeFileSync(path, contents);
    console.log(`${path}, from ${name}, with ${JSON.stringify(options)}: ${thrown.message}`);
    return 'failed';
  }
}

const first = Number(process.env.FIRST ?? 0);
console.log(`mutants are kept in ${saved}`);
for (let done = 1; done <= Number(count); done++) {
  tally[attempt(first + done - 1)]++;
  if (done % 5000 === 0 || done === Number(count)) console.log(`${done}:`, tally);
}
process.exitCode = tally.failed > 0 ? 1 : 0;
