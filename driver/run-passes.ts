/** Runs passes one after another. */
import { isStackOverflow } from '../interp/ending.ts';
import { type Context, GiveUp } from '../passes/framework/context.ts';
import { applyPass, type Stage } from '../passes/framework/pass.ts';
import { position, type SourceFile } from '../passes/framework/span.ts';
import { verify } from '../passes/framework/verify.ts';
import { Text, textOf } from '../passes/languages/text.ts';
import { CompileError, CompilerBug, messageOf, TooDeep, UsageError } from './errors.ts';
import { frontEnd } from './pipeline.ts';
import type { Step } from './plan.ts';

export interface Running {
  readonly context: Context;
  readonly verify?: boolean;
  /** Sees each pass's output. */
  readonly observe?: (step: Step, output: Stage, milliseconds: number) => void;
}

export const firstStage = (files: readonly SourceFile[]): Stage => ({
  language: Text,
  program: textOf(files),
});

function verified(step: Step, stage: Stage): Stage {
  const violation = verify(stage.language, stage.program);
  if (!violation) return stage;
  const { node, message } = violation;
  const at = node?.span?.file && position(node.span);
  const place = at ? ` from ${node.span.file.name}:${at.line}:${at.column}` : '';
  const subject = node?.kind ? `its output's ${node.kind}` : 'its output';
  throw new CompilerBug(step.label, `${subject}${place} ${message}`);
}

function runStep(step: Step, input: Stage, running: Running, frozen: boolean): Stage {
  const replaced = step.pass !== step.original;
  try {
    const output = applyPass(step.pass, input, running.context, frozen);
    return running.verify || replaced ? verified(step, output) : output;
  } catch (thrown) {
    // These come from reading a file that the program includes, or from checking the output.
    if ([CompileError, UsageError, CompilerBug].some((kind) => thrown instanceof kind))
      throw thrown;
    if (thrown instanceof Error && thrown.name === new GiveUp().name)
      throw failure(running.context);
    if (isStackOverflow(thrown) && !replaced) throw new TooDeep();
    throw new CompilerBug(step.label, messageOf(thrown), thrown);
  }
}

/** The diagnostics in the order of the source, though different passes found them. */
export function diagnosticsOf({ diagnostics }: Context): Context['diagnostics'] {
  const files = [...new Set(diagnostics.map(({ span }) => span.file))];
  return diagnostics.toSorted(
    ({ span: a }, { span: b }) =>
      files.indexOf(a.file) - files.indexOf(b.file) || a.start - b.start,
  );
}

const failure = (context: Context): CompileError => new CompileError(diagnosticsOf(context));

function stopOnErrors(context: Context): void {
  if (context.diagnostics.some(({ severity }) => severity === 'error')) throw failure(context);
}

/** The front end carries on after an error, to find the others. No later pass does. */
export function runPasses(steps: readonly Step[], input: Stage, running: Running): Stage {
  // Freezing takes an eighth of the time. The types keep our own passes from changing their input,
  // so it is done only when checking is asked for, or someone else's pass is to run.
  const frozen = running.verify || steps.some(({ pass, original }) => pass !== original);
  let stage = input;
  for (const step of steps) {
    if (!frontEnd.includes(step.original)) stopOnErrors(running.context);
    const started = performance.now();
    stage = runStep(step, stage, running, frozen);
    running.observe?.(step, stage, performance.now() - started);
  }
  stopOnErrors(running.context);
  return stage;
}
