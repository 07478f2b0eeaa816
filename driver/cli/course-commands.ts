/** `coral66 exercise` and `coral66 grade`. */
import { existsSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { Command } from 'commander';
import type { AnyPass } from '../../passes/framework/pass.ts';
import { grade, type Marks, marksFor } from '../course/grade.ts';
import { skeleton } from '../course/skeleton.ts';
import type { Program } from '../course/trial.ts';
import { messageOf, UsageError } from '../errors.ts';
import { planOf, stepNamed } from '../plan.ts';
import { readInput, write, writeOutput } from './io.ts';
import { bundled, passIn } from './load-pass.ts';
import { type Example, examplesOfPass, sourceOfPass } from './package-files.ts';
import { requestOf, withSharedOptions } from './shared-options.ts';

export function exerciseCommand(name: string, flags: { readonly o?: string }): number {
  const { pass } = stepNamed(name);
  if (flags.o && existsSync(flags.o))
    throw new UsageError(`${flags.o} exists already, and may hold your work`);
  writeOutput(flags.o ?? '-', skeleton(pass, sourceOfPass(pass.name).text));
  return 0;
}

export interface GradeFlags {
  readonly json?: boolean;
  readonly reduce?: boolean;
  readonly count?: number;
  readonly timeout?: number;
}

function programOf({ name, source, input, flags }: Example): Program {
  const given = withSharedOptions(new Command()).option('-c').parse(flags, { from: 'user' }).opts();
  return {
    name,
    source,
    options: { ...requestOf(given), input, linking: given.c ? 'object' : 'whole' },
  };
}

function show({ pass, marks, outOf, parts, cyclesSaved, failure }: Marks): string {
  return [
    ...parts.map((part) => `${`${part.marks}/${part.outOf}`.padStart(7)}  ${part.part}`),
    ...(cyclesSaved
      ? [
          `cycles saved: ${cyclesSaved.student}; by the compiler's own pass: ` +
            `${cyclesSaved.reference}`,
        ]
      : []),
    `${pass}: ${marks}/${outOf}`,
    ...(failure ? ['', failure.message] : []),
    ...(failure?.program ? ['', 'the smallest failing program:', failure.program.trimEnd()] : []),
    '',
  ].join('\n');
}

function marksOf(
  name: string,
  file: string,
  { count = 60, timeout = 5, reduce = true }: GradeFlags,
): Marks {
  let hasTimedOut = false;
  const sandbox = createContext();
  /** Only `vm` can interrupt a loop that never ends. */
  function limited<T>(action: () => T): T {
    try {
      return runInContext('action()', Object.assign(sandbox, { action }), {
        timeout: 1000 * Math.max(1, timeout),
      });
    } catch (thrown) {
      if (!/Script execution timed out/.test(`${thrown}`)) throw thrown;
      hasTimedOut = true;
      throw new Error(`it did not end within ${timeout} seconds`);
    }
  }

  let submission: AnyPass;
  try {
    const script = bundled(file);
    const loaded = limited(() => passIn(script, name, file));
    planOf({ replacePasses: { [name]: loaded } });
    submission = {
      ...loaded,
      run: (program, context) => limited(() => loaded.run(program, context)),
    };
  } catch (thrown) {
    return marksFor(name, ['language'], { failure: { message: messageOf(thrown) } });
  }
  return grade(name, submission, {
    set: examplesOfPass(name).map(programOf),
    count,
    mayReduce: () => reduce && !hasTimedOut,
  });
}

export function gradeCommand(name: string, file: string, flags: GradeFlags): number {
  const { pass } = stepNamed(name);
  readInput(file);
  const marks = marksOf(pass.name, file, flags);
  write(1, flags.json ? `${JSON.stringify(marks, null, 2)}\n` : show(marks));
  return marks.marks === marks.outOf ? 0 : 1;
}
