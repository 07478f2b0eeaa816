/** Compares the 68000 code with the oracle, and if they differ, finds the pass at fault. */
import { programIn, type Stage } from '../passes/framework/pass.ts';
import { Linear } from '../passes/languages/m68k.ts';
import { type Behaviour, observe } from './behaviour.ts';
import { buildExecutable, type Linked } from './build.ts';
import { showPassChanges } from './dump.ts';
import { emulate } from './engines.ts';
import { CompileError, CompilerBug } from './errors.ts';
import type { Sources } from './options.ts';
import { planOf } from './plan.ts';
import { type Excuse, Reference, type TrialOptions } from './reference.ts';
import { sourceStage } from './translate.ts';

export interface DiffOptions extends TrialOptions {
  /** Runs the output of every pass, and not only the last. */
  readonly eachPass?: boolean;
  /** A further engine for the executable, such as QEMU. */
  readonly alsoRun?: (
    executable: Uint8Array,
    input: TrialOptions['input'],
  ) => Pick<Behaviour, 'stdout' | 'status'>;
}

export interface Disagreement {
  readonly kind: 'disagree';
  /** The first pass whose output behaves differently; or `assemble`, if none does. */
  readonly pass: string;
  /** The first thing that differs. */
  readonly message: string;
  /** What that pass changed. */
  readonly changes: string;
}

export type Verdict = { readonly kind: 'agree'; readonly cycles: number } | Excuse | Disagreement;

interface Trail {
  readonly stages: { readonly label: string; readonly stage: Stage }[];
  linked?: Linked;
  /** Set if the compiler stopped short. */
  stopped?: { readonly pass: string; readonly message: string };
}

function compile(sources: Sources, options: DiffOptions): Trail {
  const trail: Trail = { stages: [] };
  try {
    trail.linked = buildExecutable(sources, {
      ...options,
      observe: ({ label }, stage) => trail.stages.push({ label, stage }),
    }).output;
  } catch (thrown) {
    if (thrown instanceof CompilerBug)
      trail.stopped = { pass: thrown.pass, message: thrown.problem };
    else if (thrown instanceof CompileError && options.replacePasses) {
      const suspect = planOf(options).find(({ pass, original }) => pass !== original);
      if (!suspect) throw thrown;
      trail.stopped = {
        pass: suspect.label,
        message: `the program is refused: ${thrown.message.split('\n')[0]}`,
      };
    } else throw thrown;
  }
  return trail;
}

function firstAtFault(
  sources: Sources,
  { stages }: Trail,
  reference: Reference,
): Disagreement | undefined {
  let before = sourceStage(sources);
  for (const { label, stage } of stages) {
    const message = stage.program === before.program ? undefined : reference.judge(stage, label);
    if (message)
      return { kind: 'disagree', pass: label, message, changes: showPassChanges(before, stage) };
    before = stage;
  }
  return undefined;
}

function runOn68000(
  trail: Trail & { linked: Linked },
  maxSteps: number,
  { input }: DiffOptions,
): Behaviour & { cycles: number } {
  const data = programIn(trail.stages[trail.stages.length - 1].stage, [Linear])?.data ?? [];
  const sizes = new Map(data.map(({ name, size }) => [name, size]));
  let cycles = 0;
  const behaviour = observe(input, (host) => {
    const outcome = emulate(trail.linked, { host, maxSteps }, sizes);
    cycles = outcome.cycles;
    return outcome;
  });
  return { ...behaviour, cycles };
}

export function diff(sources: Sources, options: DiffOptions = {}): Verdict {
  const reference = new Reference(sources, options);
  if (reference.excuse) return reference.excuse;
  const trail = compile(sources, options);
  const { linked, stopped } = trail;
  const blame = (last: { pass: string; message: string }): Verdict =>
    reference.lateExcuse ??
    firstAtFault(sources, trail, reference) ?? { kind: 'disagree', changes: '', ...last };
  if (!linked) return blame(stopped ?? { pass: 'assemble', message: 'there is no executable' });

  // One statement may be thousands of instructions, but a loop that a bug has made endless is far
  // commoner. So the limit is low at first, and raised only if no pass can be blamed.
  const { steps, stdout, status } = reference.behaviour;
  let found = runOn68000({ ...trail, linked }, 200 * steps + 200_000, options);
  if (found.ending.kind === 'out-of-steps') {
    const fault = reference.lateExcuse ?? firstAtFault(sources, trail, reference);
    if (fault) return fault;
    found = runOn68000({ ...trail, linked }, 20_000 * steps + 2_000_000, options);
  }
  const message = reference.differenceFrom(found);
  if (message) return blame({ pass: 'assemble', message });
  const other = options.alsoRun?.(linked.elf, options.input);
  if (other && (other.stdout !== stdout || other.status !== status)) {
    return blame({
      pass: 'assemble',
      message: 'the emulator agrees with the oracle, but QEMU does not',
    });
  }
  const fault = options.eachPass && firstAtFault(sources, trail, reference);
  return fault ? (reference.lateExcuse ?? fault) : { kind: 'agree', cycles: found.cycles };
}
