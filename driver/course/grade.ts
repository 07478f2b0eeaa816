/** Marks a student's pass, by running it inside the real pipeline. */
import type { AnyPass } from '../../passes/framework/pass.ts';
import { stageAfter } from '../engines.ts';
import { CompileError } from '../errors.ts';
import { generate } from '../fuzz/generate.ts';
import { reduce } from '../fuzz/reduce.ts';
import { type Fault, type Program, type Trial, trial } from './trial.ts';

const worth = { language: 10, set: 20, random: 20, job: 50 } as const;

const titles = {
  language: 'its output is in the right language',
  set: 'the set programs behave as they should',
  random: 'random programs behave as they should',
  job: 'it does its job',
} as const;

type Part = keyof typeof worth;

export interface Marks {
  readonly pass: string;
  readonly marks: number;
  readonly outOf: number;
  readonly parts: readonly {
    readonly part: string;
    readonly marks: number;
    readonly outOf: number;
  }[];
  /** For an optimisation, over all the programs that were tried. */
  readonly cyclesSaved?: Trial['saved'];
  readonly failure?: {
    readonly message: string;
    readonly program?: string;
    readonly input?: string;
  };
}

/** An optimisation need not match the compiler's own, but it must save this share of as much. */
const shareToSave = 0.9;

export function marksFor(
  pass: string,
  lost: readonly Part[],
  rest: Pick<Marks, 'cyclesSaved' | 'failure'>,
): Marks {
  const parts = (['language', 'set', 'random', 'job'] as const).map((part) => ({
    part: titles[part],
    marks: lost.includes(part) || lost.includes('language') ? 0 : worth[part],
    outOf: worth[part],
  }));
  return {
    pass,
    marks: parts.reduce((sum, part) => sum + part.marks, 0),
    outOf: 100,
    parts,
    ...rest,
  };
}

function randomProgram(seed: number): Program {
  const { source, input, options } = generate(seed);
  return { name: `seed-${seed}.cor`, source, options: { ...options, input, maxSteps: 20_000 } };
}

/** A smaller program with a fault of the same kind, and which is still valid. */
function smallest(
  name: string,
  submission: AnyPass,
  program: Program,
  fault: Fault,
): Marks['failure'] {
  const faultIn = (source: string): Fault | undefined => {
    try {
      stageAfter([{ name: program.name, contents: source }], program.options);
    } catch (thrown) {
      if (thrown instanceof CompileError) return undefined;
      throw thrown;
    }
    return trial(name, submission, {
      ...program,
      source,
      options: { maxSteps: 100_000, ...program.options },
    }).fault;
  };
  const source = reduce(program.source, (candidate) => faultIn(candidate)?.of === fault.of);
  const { input } = program.options;
  return {
    message: (faultIn(source) ?? fault).message,
    program: source,
    input: typeof input === 'string' ? input : undefined,
  };
}

export interface Grading {
  readonly set: readonly Program[];
  /** How many random programs to try. */
  readonly count: number;
  /** Whether the submission is quick enough to be run again and again. */
  readonly mayReduce: () => boolean;
}

export function grade(
  name: string,
  submission: AnyPass,
  { set, count, mayReduce }: Grading,
): Marks {
  const lost = new Set<Part>();
  const faults: [Program, Fault][] = [];
  let saved: Trial['saved'];
  const programs = [...set, ...Array.from({ length: count }, (_, i) => randomProgram(i + 1))];
  for (const [i, program] of programs.entries()) {
    const group = i < set.length ? 'set' : 'random';
    if (lost.has('language') || lost.has(group)) continue;
    const result = trial(name, submission, program);
    // How much to do is the student's choice on a random program: only the set ones demand work.
    const fault = group === 'random' && result.fault?.of === 'job' ? undefined : result.fault;
    if (fault) faults.push([program, fault]);
    if (fault) lost.add(fault.of === 'behaviour' ? group : fault.of);
    if (fault?.of === 'behaviour') lost.add('job');
    if (!result.saved) continue;
    saved = {
      student: (saved?.student ?? 0) + result.saved.student,
      reference: (saved?.reference ?? 0) + result.saved.reference,
    };
  }

  const savesTooLittle =
    saved && saved.student < Math.min(saved.reference, shareToSave * saved.reference);
  if (savesTooLittle) lost.add('job');
  const [first] = faults.sort(([a], [b]) => a.source.length - b.source.length);
  const asFound = first && { message: first[1].message, program: first[0].source };
  const failure =
    first && first[1].of !== 'job' && mayReduce() ? smallest(name, submission, ...first) : asFound;
  const shortfall = savesTooLittle
    ? { message: `it saves less than ${100 * shareToSave}% of what the compiler's own pass does` }
    : undefined;
  return marksFor(name, [...lost], { cyclesSaved: saved, failure: failure ?? shortfall });
}
