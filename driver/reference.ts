/** What the oracle says that a program does, against which every other run is judged. */
import { notInCoral } from '../interp/trees/state.ts';
import type { Stage } from '../passes/framework/pass.ts';
import { type Behaviour, difference, differingWords, observe } from './behaviour.ts';
import { complaintOf } from './endings.ts';
import { stageAfter } from './engines.ts';
import { CompileError, CompilerBug, messageOf } from './errors.ts';
import type { StandardInput } from './hosts.ts';
import { interpretStage, runnable } from './interpret.ts';
import type { Options, Sources } from './options.ts';

export interface TrialOptions extends Options {
  readonly input?: StandardInput;
  /** The most statements that the oracle may obey. */
  readonly maxSteps?: number;
}

/** Why a program gives nothing to compare. */
export interface Excuse {
  readonly kind: 'undefined' | 'inconclusive';
  readonly message: string;
}

export class Reference {
  readonly behaviour: Behaviour;
  private readonly stage: Stage;
  private moved?: { readonly behaviour: Behaviour; readonly words: ReadonlySet<string> };

  /** The oracle always has the compiler's own front end, whatever passes have been replaced. */
  constructor(
    sources: Sources,
    private readonly options: TrialOptions,
  ) {
    this.stage = stageAfter(sources, { ...options, replacePasses: {} }).stage;
    this.behaviour = this.run(this.stage, options.maxSteps ?? 100_000_000);
  }

  private run(stage: Stage, maxSteps: number, padding = 0): Behaviour {
    const { input, checks } = this.options;
    return observe(input, (host) => interpretStage(stage, { host, maxSteps, checks, padding }));
  }

  /** A second run with all the data moved shows what depends on where things lie. */
  private elsewhere(): NonNullable<Reference['moved']> {
    if (this.moved) return this.moved;
    const behaviour = this.run(this.stage, 2 * this.behaviour.steps + 1000, 0x1a4);
    this.moved = {
      behaviour,
      words: new Set(differingWords(this.behaviour, behaviour).map(String)),
    };
    return this.moved;
  }

  /** What is known without comparing anything. */
  get excuse(): Excuse | undefined {
    const { ending } = this.behaviour;
    if (ending.kind === 'undefined')
      return { kind: 'undefined', message: complaintOf(ending).trimEnd() };
    return ending.kind === 'out-of-steps'
      ? { kind: 'inconclusive', message: 'the oracle did not finish' }
      : undefined;
  }

  /** What is worth finding out only once a run has differed. */
  get lateExcuse(): Excuse | undefined {
    const { ending } = this.behaviour;
    if (ending.kind === 'error' && ending.message === 'stack overflow') {
      return { kind: 'inconclusive', message: 'the stack overflows, and each engine has its own' };
    }
    if (ending.kind === 'error' && ending.message.endsWith(notInCoral)) {
      return { kind: 'inconclusive', message: `the oracle cannot go on: ${ending.message}` };
    }
    const change = difference(this.behaviour, this.elsewhere().behaviour, () => true);
    return change
      ? {
          kind: 'undefined',
          message: `the result depends on where data lies: if that moves, ${change}`,
        }
      : undefined;
  }

  differenceFrom(found: Behaviour): string | undefined {
    return difference(this.behaviour, found, (...word) => this.elsewhere().words.has(String(word)));
  }

  /** How the output of a pass differs from the oracle, if it does. */
  judge(stage: Stage, label: string): string | undefined {
    try {
      const ready = runnable(stage, label, this.options);
      return this.differenceFrom(this.run(ready, 400 * this.behaviour.steps + 20_000));
    } catch (thrown) {
      if (thrown instanceof CompileError)
        return `the program is refused: ${thrown.message.split('\n')[0]}`;
      return (
        `its output cannot be run: ` +
        `${thrown instanceof CompilerBug ? thrown.problem : messageOf(thrown)}`
      );
    }
  }
}
