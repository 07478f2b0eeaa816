/** The output of every pass for one program. No pass runs until something needs it. */
import { assembleLines, assemblyOf } from '../../../driver/assembly.ts';
import { frontSteps, planOf, type Step } from '../../../driver/plan.ts';
import { diagnosticsOf, runPasses } from '../../../driver/run-passes.ts';
import { contextFor, sourceStage } from '../../../driver/translate.ts';
import type { Context } from '../../../passes/framework/context.ts';
import type { Stage } from '../../../passes/framework/pass.ts';
import { type Job, lastLabel, type Problem } from '../protocol.ts';
import { optionsOf, problemOf, problemsIn } from './job.ts';

export interface Passage {
  readonly label: string;
  readonly before: Stage;
  readonly after: Stage;
}

export class Trail {
  readonly passages: Passage[] = [];
  problems: readonly Problem[] = [];
  private readonly work: Generator<void>;

  constructor(job: Job) {
    this.work = this.compile(job);
  }

  /** Does a little more. Gives false if there is no more to do. */
  advance(): boolean {
    try {
      return !this.work.next().done;
    } catch (thrown) {
      this.problems = problemsIn(thrown);
      return false;
    }
  }

  /** Gives nothing for a pass that is switched off, or that an error keeps from running. */
  passage(label: string): Passage | undefined {
    const found = (): Passage | undefined => this.passages.find((each) => each.label === label);
    while (!found() && this.advance());
    return found();
  }

  private *compile(job: Job): Generator<void> {
    const options = optionsOf(job);
    const plan = planOf(options);
    const context = contextFor({ ...options, linking: job.settings.asObject ? 'object' : 'whole' });
    // The front end runs as one, since each of its passes may have errors to add.
    const batches = [frontSteps, ...plan.slice(frontSteps.length).map((step) => [step])];
    let stage = sourceStage(job.source);
    for (const steps of batches) {
      stage = this.run(steps, stage, context, options.verify);
      yield;
    }
    this.passages.push({ label: lastLabel, before: stage, after: stage });
    yield;
    // The assembler is the first to read the text of a CODE statement. It knows no 68881.
    if (!options.fpu) assembleLines(assemblyOf(stage, context.settings), false);
  }

  private run(steps: readonly Step[], input: Stage, context: Context, verify?: boolean): Stage {
    const observe = ({ label }: Step, after: Stage): void => {
      this.passages.push({ label, before: this.passages.at(-1)?.after ?? input, after });
    };
    const output = runPasses(steps, input, { context, verify, observe });
    this.problems = diagnosticsOf(context).map(problemOf);
    return output;
  }
}
