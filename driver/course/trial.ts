/** Tries a student's pass on one program, beside the compiler's own. */
import type { Diagnostic } from '../../passes/framework/diagnostic.ts';
import { linesToText } from '../../passes/framework/line.ts';
import type { AnyPass, Stage } from '../../passes/framework/pass.ts';
import { position } from '../../passes/framework/span.ts';
import { diff, type Verdict } from '../diff.ts';
import { CompileError, CompilerBug, messageOf } from '../errors.ts';
import { stepNamed } from '../plan.ts';
import { printStage } from '../print.ts';
import type { TrialOptions } from '../reference.ts';
import { type Request, sourceStage, translate } from '../translate.ts';

export interface Program {
  readonly name: string;
  readonly source: string;
  readonly options: TrialOptions & Pick<Request, 'linking'>;
}

export interface Fault {
  /** Whether it broke the output language, changed the program's meaning, or left work undone. */
  readonly of: 'language' | 'behaviour' | 'job';
  readonly message: string;
}

export interface Trial {
  readonly fault?: Fault;
  /** For an optimisation, what each version saves over leaving the pass out. */
  readonly saved?: { readonly student: number; readonly reference: number };
}

interface Work {
  readonly changed: boolean;
  /** The severity and line of each diagnostic. The words are the student's own affair. */
  readonly reports: string;
}

/** Some passes change nothing that a dump shows, and others only build equal nodes anew. */
const differs = (a: Stage, b: Stage): boolean =>
  a.program !== b.program && linesToText(printStage(a, true)) !== linesToText(printStage(b, true));

function workOf(name: string, program: Program, replacePasses: Request['replacePasses']): Work {
  const sources = [{ name: program.name, contents: program.source }];
  let [before, changed] = [sourceStage(sources), false];
  const observe: Request['observe'] = ({ pass }, stage) => {
    changed ||= pass.name === name && differs(before, stage);
    before = stage;
  };
  let diagnostics: readonly Diagnostic[];
  try {
    diagnostics = translate(sources, {
      ...program.options,
      replacePasses,
      observe,
      until: name,
    }).warnings;
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown;
    ({ diagnostics } = thrown);
  }
  const reports = diagnostics.map(
    ({ severity, span }) =>
      `${severity === 'error' ? 'an' : 'a'} ${severity} on line ${position(span).line}`,
  );
  return { changed, reports: [...new Set(reports)].join(', ') || 'nothing' };
}

function verdictOn({ name, source, options }: Program, changes: TrialOptions): Verdict | undefined {
  try {
    return options.linking === 'object'
      ? undefined
      : diff([{ name, contents: source }], { ...options, ...changes });
  } catch (thrown) {
    if (thrown instanceof CompileError) return undefined;
    throw thrown;
  }
}

export function trial(name: string, submission: AnyPass, program: Program): Trial {
  const replacePasses = { [name]: submission };
  const expected = workOf(name, program, {});
  let found: Work;
  try {
    found = workOf(name, program, replacePasses);
  } catch (thrown) {
    return {
      fault: {
        of: 'language',
        message: thrown instanceof CompilerBug ? thrown.problem : messageOf(thrown),
      },
    };
  }
  if (found.reports !== expected.reports) {
    const message = `it reports ${found.reports}, and should report ${expected.reports}`;
    return { fault: { of: expected.reports === 'nothing' ? 'behaviour' : 'job', message } };
  }

  const verdict = verdictOn(program, { replacePasses });
  // A program that cannot be run with the compiler's own pass says nothing about the student's.
  const isOptional = stepNamed(name).optional;
  const own = (verdict?.kind === 'disagree' || isOptional) && verdictOn(program, {});
  if (verdict?.kind === 'disagree' && own && own.kind === 'agree')
    return { fault: { of: 'behaviour', message: verdict.message } };
  const fault =
    expected.changed && !found.changed
      ? ({ of: 'job', message: 'it leaves this program as it was' } as const)
      : undefined;
  const skipPasses = [name, ...(program.options.skipPasses ?? [])];
  const without = isOptional && verdictOn(program, { skipPasses });
  if (
    !own ||
    !without ||
    own.kind !== 'agree' ||
    without.kind !== 'agree' ||
    verdict?.kind !== 'agree'
  )
    return { fault };
  return {
    fault,
    saved: { student: without.cycles - verdict.cycles, reference: without.cycles - own.cycles },
  };
}
