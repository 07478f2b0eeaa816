/** `coral66 diff`, `fuzz` and `reduce`. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { isatty } from 'node:tty';
import { type DiffOptions, diff, type Verdict } from '../diff.ts';
import { exitStatus } from '../endings.ts';
import { UsageError } from '../errors.ts';
import { sourceFile } from '../files.ts';
import { generate } from '../fuzz/generate.ts';
import { reduce } from '../fuzz/reduce.ts';
import { bytesOf } from '../hosts.ts';
import { Reference } from '../reference.ts';
import { failsIn } from '../same-fault.ts';
import {
  readAllInput,
  readIfPresent,
  readInput,
  refuseToOverwrite,
  write,
  writeOutput,
} from './io.ts';
import { runQemu } from './qemu.ts';
import { requestOf, type SharedFlags } from './shared-options.ts';

export interface TestingFlags extends SharedFlags {
  readonly eachPass?: boolean;
  readonly qemu?: boolean;
  readonly maxSteps?: number;
  readonly o?: string;
  readonly seed?: number;
  readonly count?: number;
  readonly keepGoing?: boolean;
}

const onQemu: DiffOptions['alsoRun'] = (executable, input) => {
  const { stdout, status } = runQemu(executable, bytesOf(input));
  return { stdout, status: status ?? -1 };
};

function optionsOf(flags: TestingFlags): DiffOptions {
  const { eachPass, maxSteps } = flags;
  return { ...requestOf(flags), eachPass, maxSteps, alsoRun: flags.qemu ? onQemu : undefined };
}

/** Standard input is read only if the program reads. Failing that, NAME.in is its input. */
function withInput(name: string, options: DiffOptions): DiffOptions {
  let input: Uint8Array | undefined;
  const fetch = (): Uint8Array => {
    input ??= isatty(0) ? new Uint8Array() : readAllInput();
    if (input.length === 0) input = readIfPresent(name.replace(/(\.cor)?$/i, '.in')) ?? input;
    return input;
  };
  return { ...options, input: fetch };
}

function describe(verdict: Verdict): string {
  if (verdict.kind === 'agree') return 'the oracle and the 68000 code agree\n';
  if (verdict.kind !== 'disagree') return `${verdict.message}\n`;
  const changes = verdict.changes && `\nwhat ${verdict.pass} changed:\n${verdict.changes}`;
  return (
    `the engines disagree, first after the pass ${verdict.pass}: ` +
    `${verdict.message}\n${changes}`
  );
}

export function diffCommand(files: readonly string[], flags: TestingFlags): number {
  const verdict = diff(files.map(readInput), withInput(files[0], optionsOf(flags)));
  const isExcused = verdict.kind === 'undefined' || verdict.kind === 'inconclusive';
  write(isExcused ? 2 : 1, describe(verdict));
  return isExcused
    ? exitStatus.runTimeError
    : verdict.kind === 'agree'
      ? 0
      : exitStatus.disagreement;
}

/** A smaller program may loop for ever, so each is given only a little longer than the first. */
function shrink(name: string, text: string, pass: string, options: DiffOptions): string {
  const maxSteps = 4 * new Reference([{ name, contents: text }], options).behaviour.steps + 1000;
  return reduce(text, (contents) => failsIn(pass, [{ name, contents }], { ...options, maxSteps }));
}

export function reduceCommand(file: string, flags: TestingFlags): number {
  const options = withInput(file, optionsOf(flags));
  refuseToOverwrite(flags.o ?? '-', [file]);
  const { text } = sourceFile(readInput(file));
  const verdict = diff([{ name: file, contents: text }], options);
  if (verdict.kind !== 'disagree')
    throw new UsageError(`there is nothing to reduce: ${describe(verdict).trimEnd()}`);
  write(2, `reducing a fault in the pass ${verdict.pass}\n`);
  writeOutput(flags.o ?? '-', shrink(file, text, verdict.pass, options));
  return 0;
}

export function fuzzCommand(flags: TestingFlags): number {
  const { seed: first = 1, count = 100, o: folder = 'fuzz-failures' } = flags;
  const given = optionsOf(flags);
  const tally = { agree: 0, disagree: 0, undefined: 0, inconclusive: 0 };
  const started = performance.now();
  let [done, shownAt] = [0, started];
  const progress = (): string =>
    `${done} programs, ${tally.disagree} disagreements, ` +
    `${tally.undefined + tally.inconclusive} set aside, ` +
    `${((1000 * done) / (performance.now() - started)).toFixed(1)} a second\n`;

  for (let seed = first; seed < first + count && (flags.keepGoing || tally.disagree < 3); seed++) {
    const { source, input, options: own } = generate(seed);
    const options = {
      ...given,
      input,
      profile: given.profile ?? own.profile,
      checks: given.checks ?? own.checks,
      set: { ...own.set, ...given.set },
    };
    const name = `seed-${seed}.cor`;
    const verdict = diff([{ name, contents: source }], options);
    tally[verdict.kind]++;
    done++;
    if (verdict.kind === 'disagree') {
      mkdirSync(folder, { recursive: true });
      writeOutput(join(folder, name), shrink(name, source, verdict.pass, options));
      writeOutput(join(folder, `seed-${seed}.in`), input);
      write(
        1,
        `seed ${seed}: the pass ${verdict.pass} is at fault: ` +
          `${verdict.message}\n  reduced to ${join(folder, name)}\n`,
      );
    }
    if (performance.now() - shownAt < 5000) continue;
    shownAt = performance.now();
    write(2, progress());
  }
  write(1, progress());
  return tally.disagree > 0 ? exitStatus.disagreement : 0;
}
