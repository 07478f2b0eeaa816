/**
 * What a seed decides before any text is written: the options, the features and the types.
 *
 * Each program uses only some of the features ("swarm testing"). A program with a little of
 * everything is seldom deep in anything, and one feature can hide a fault in another: a call in
 * every loop would keep the optimiser away from all of them.
 */
import {
  byteType,
  integerType,
  longType,
  type NumberType,
} from '../../../passes/languages/numbers.ts';
import type { Options } from '../../options.ts';
import { Random } from './random.ts';

/** The percentage of programs that may use each feature. */
const standardFeatures = {
  absolute: 8,
  anonymous: 25,
  arrays: 75,
  bits: 35,
  blocks: 35,
  code: 15,
  comments: 20,
  conditionals: 50,
  crowds: 1,
  division: 55,
  endings: 6,
  fixed: 35,
  floating: 15,
  jumps: 35,
  kernels: 55,
  large: 10,
  library: 12,
  logic: 50,
  loops: 80,
  macros: 20,
  marathons: 2,
  mathematics: 3,
  matrices: 35,
  overlays: 25,
  pairs: 15,
  pressure: 20,
  printers: 6,
  procedures: 65,
  recursion: 45,
  segments: 15,
  strings: 10,
  switches: 25,
  tables: 25,
};

const extendedFeatures = { bytes: 45, constants: 25, long: 25, shifts: 50 };

export type Feature = keyof typeof standardFeatures | keyof typeof extendedFeatures;

export interface Plan {
  readonly random: Random;
  readonly options: Options;
  /** The options as the command line spells them. */
  readonly flags: string;
  readonly extended: boolean;
  /** What a word adds to a LOCATION. */
  readonly wordStep: 1 | 4;
  readonly whileOnce: boolean;
  /** The few types that the program uses, so that actuals can be found to match formals. */
  readonly types: readonly NumberType[];
  has(feature: Feature): boolean;
  /** A name that has not been used before. */
  fresh(prefix: string): string;
}

/** Under `--checks` a FIXED type fills the width at which it wraps, so any wrapped value fits. */
function fixedType(random: Random, long: boolean, checks: boolean): NumberType {
  const widths = long ? [64, 64, 48, 40, 33, 24] : [16, 16, 32, 32, 8, 12, 15, 17, 24, 31];
  const total = checks ? (long ? 64 : random.pick([16, 32])) : random.pick(widths);
  const fraction = random.percent(80)
    ? random.between(0, Math.min(total - 1, 36))
    : random.pick([-1, -3, -8, Math.min(total + 2, 40)]);
  return { kind: 'fixed', bits: long ? 64 : 32, total, fraction };
}

function typesFor(random: Random, has: Plan['has'], checks: boolean): NumberType[] {
  const long = (): boolean => has('long') && random.percent(50);
  const types: NumberType[] = [integerType, integerType];
  if (has('bytes')) types.push(byteType);
  if (has('long')) types.push(longType);
  if (has('fixed')) types.push(...random.several(2, 3, () => fixedType(random, long(), checks)));
  if (has('floating')) types.push({ kind: 'floating', bits: 32 });
  if (has('floating') && has('long')) types.push({ kind: 'floating', bits: 64 });
  return types;
}

export function planFor(seed: number): Plan {
  const random = new Random(seed);
  const profile = random.pick(['official', 'extended', 'extended', 'xgc', 'xgc']);
  const [checks, whileOnce] = [random.percent(12), random.percent(10)];
  const extended = profile !== 'official';
  const offered = Object.entries({ ...standardFeatures, ...(extended && extendedFeatures) });
  const chosen = new Set(offered.filter(([, share]) => random.percent(share)).map(([key]) => key));
  const has = (feature: Feature): boolean => chosen.has(feature);
  const flags = [`--profile=${profile}`, checks && '--checks', whileOnce && '--set for-while=once'];
  let names = 0;
  return {
    random,
    options: { profile, checks, ...(whileOnce && { set: { 'for-while': 'once' } }) },
    flags: flags.filter(Boolean).join(' '),
    extended,
    wordStep: profile === 'xgc' ? 4 : 1,
    whileOnce,
    types: typesFor(random, has, checks),
    has,
    fresh: (prefix) => `${prefix}${++names}`,
  };
}
