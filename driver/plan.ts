/** Works out which passes a compilation will run. */
import type { AnyPass } from '../passes/framework/pass.ts';
import { UsageError } from './errors.ts';
import type { Options } from './options.ts';
import { frontEnd, pipeline } from './pipeline.ts';

export interface Step {
  /** The pass's name; on its second run `name:2`, and so on. */
  readonly label: string;
  /** The compiler's own pass. */
  readonly original: AnyPass;
  /** The pass to run: the original, or its replacement. */
  readonly pass: AnyPass;
  /** The lowest optimisation level at which it runs. */
  readonly level: 0 | 1 | 2;
  /** Whether `--skip-pass` may leave it out. */
  readonly optional: boolean;
}

function numberRuns(): Step[] {
  const runs = new Map<string, number>();
  return pipeline.map((entry) => {
    const { pass, level } = 'level' in entry ? entry : ({ pass: entry, level: 0 } as const);
    const run = (runs.get(pass.name) ?? 0) + 1;
    runs.set(pass.name, run);
    const label = run === 1 ? pass.name : `${pass.name}:${run}`;
    return { label, original: pass, pass, level, optional: level > 0 && pass.from === pass.to };
  });
}

/** Every step of the pipeline, whatever its level. */
export const allSteps: readonly Step[] = numberRuns();

export function stepNamed(label: string): Step {
  const step = allSteps.find((each) => each.label === label);
  if (step) return step;
  const words = label.split(/[-:]/).filter((word) => word.length > 2 && word !== 'pass');
  const near = allSteps.filter((each) => words.some((word) => each.label.includes(word)));
  const advice = near.length > 0 ? ` (is it ${near.map((s) => s.label).join(' or ')}?)` : '';
  throw new UsageError(`there is no pass '${label}'${advice}; --list-passes names them all`);
}

function checkReplacement(name: string, replacement: AnyPass): void {
  const { from, to } = stepNamed(name).original;
  if (replacement.from?.name === from.name && replacement.to?.name === to.name) return;
  throw new UsageError(`a replacement for ${name} must go from ${from.name} to ${to.name}`);
}

/** A replacement may have its own copies of the languages, so it is given the compiler's. */
const inPlaceOf = (original: AnyPass, replacement?: AnyPass): AnyPass =>
  replacement ? { ...original, run: replacement.run } : original;

/** The steps in order. One that the level or `skipPasses` leaves out is absent. */
export function planOf({ level = 2, replacePasses = {}, skipPasses = [] }: Options): Step[] {
  for (const [name, pass] of Object.entries(replacePasses)) checkReplacement(name, pass);
  const needed = skipPasses.find((name) => !stepNamed(name).optional);
  if (needed) {
    throw new UsageError(`${needed} cannot be skipped; --list-passes marks those that can`);
  }
  const skipped = ({ label, pass }: Step): boolean =>
    skipPasses.includes(label) || skipPasses.includes(pass.name);
  return allSteps
    .filter((step) => step.level <= level && !skipped(step))
    .map((step) => ({ ...step, pass: inPlaceOf(step.pass, replacePasses[step.pass.name]) }));
}

/** The steps of a plan that come no later than the named one, which need not be in the plan. */
export function upTo(plan: readonly Step[], label: string): Step[] {
  const labels = allSteps.map((step) => step.label);
  const last = labels.indexOf(stepNamed(label).label);
  return plan.filter((step) => labels.indexOf(step.label) <= last);
}

/** The compiler's own front end: from text to the tree that the oracle walks. */
export const frontSteps: readonly Step[] = allSteps.slice(0, frontEnd.length);
