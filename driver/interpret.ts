/** Runs the output of any pass, on the interpreter for its family of languages. */
import { interpretFlow } from '../interp/flow/interpret.ts';
import { interpretMachine } from '../interp/m68k/interpret.ts';
import { interpretTree } from '../interp/trees/interpret.ts';
import { programIn, type Stage } from '../passes/framework/pass.ts';
import { Flow } from '../passes/languages/flow.ts';
import { machineLanguages } from '../passes/languages/m68k.ts';
import { Ssa } from '../passes/languages/ssa.ts';
import { treeLanguages } from '../passes/languages/trees.ts';
import { bindLibrary } from '../passes/library/bind-library.ts';
import { linkLibrary } from '../passes/library/link-library.ts';
import type { Outcome, RunOptions } from '../runtime/system.ts';
import { allSteps, frontSteps, type Step, stepNamed } from './plan.ts';
import { codeRunner } from './run-code.ts';
import { runPasses } from './run-passes.ts';
import { contextFor, type Request } from './translate.ts';

/** The pass whose output the oracle walks. */
export const oraclePass = 'resolve-scopes';

const librarySteps = [bindLibrary, linkLibrary].map(({ name }) => stepNamed(name));

/** Text and tokens have no interpreter, and a tree cannot run without its library. */
function stepsToFinish(label: string): Step[] {
  const done = allSteps.indexOf(stepNamed(label));
  return [...frontSteps, ...librarySteps].filter((step) => allSteps.indexOf(step) > done);
}

/** The output of the named pass, taken on as far as it must be, by the compiler's own passes. */
export const runnable = (stage: Stage, label: string, request: Request): Stage =>
  runPasses(stepsToFinish(label), stage, { context: contextFor(request) });

export interface Interpreting extends RunOptions {
  readonly checks?: boolean;
  readonly padding?: number;
}

export function interpretStage(stage: Stage, given: Interpreting): Outcome {
  const options = { ...given, checks: given.checks ?? false, runCode: codeRunner(given.host) };
  const language = treeLanguages.find((each) => each === stage.language);
  const tree = programIn(stage, treeLanguages);
  if (language && tree) return interpretTree(language, tree, options);
  const flow = programIn(stage, [Flow, Ssa]);
  if (flow) return interpretFlow(flow, options);
  const machine = programIn(stage, machineLanguages);
  if (machine) return interpretMachine(machine, options);
  throw new Error(`there is no interpreter for ${stage.language.name}`);
}
