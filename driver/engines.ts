/** The two ways to run a program that need nothing but the compiler. */
import type { Diagnostic } from '../passes/framework/diagnostic.ts';
import type { Stage } from '../passes/framework/pass.ts';
import type { Outcome } from '../runtime/system.ts';
import { type EmulatorOptions, runElf } from '../target-m68k/emulator/run.ts';
import type { Linked } from './build.ts';
import { lineFinder } from './code-map.ts';
import { UsageError } from './errors.ts';
import { inputsOf, isBinary } from './files.ts';
import { oraclePass, runnable } from './interpret.ts';
import type { Sources } from './options.ts';
import { frontSteps, planOf, upTo } from './plan.ts';
import { tryAssembling } from './run-code.ts';
import { type Request, type Translation, translate } from './translate.ts';

/** Like `translate`, for those who stop short of the assembler but want its errors all the same. */
export function translateChecked(sources: Sources, request: Request): Translation {
  const translation = translate(sources, request);
  // Our assembler knows no 68881.
  if (translation.resolved && !request.fpu) tryAssembling(translation.resolved);
  return translation;
}

/** The output of a pass, ready for `interpretStage`. The whole front end runs, whichever it is. */
export function stageAfter(
  sources: Sources,
  request: Request,
  pass = oraclePass,
): { stage: Stage; warnings: readonly Diagnostic[] } {
  if (inputsOf(sources).some(isBinary))
    throw new UsageError('only the 68000 engines can run an object');
  const plan = planOf(request);
  const steps = upTo(plan, pass);
  const until = (steps.length > frontSteps.length ? steps : frontSteps).at(-1)?.label ?? pass;
  const { stage, warnings } = translateChecked(sources, { ...request, until });
  return { stage: runnable(stage, until, request), warnings };
}

export interface Emulated extends Outcome {
  readonly cycles: number;
}

/** `sizes` says which static data to read back at the end. */
export function emulate(
  linked: Linked,
  options: EmulatorOptions,
  sizes: ReadonlyMap<string, number> = new Map(),
): Emulated {
  const { ending, steps, cycles, pc, memory } = runElf(linked.elf, options);
  const wanted = linked.symbols.filter(({ name }) => sizes.has(name));
  return {
    ending: ending.kind === 'error' ? { ...ending, span: lineFinder(linked)(pc)?.span } : ending,
    steps,
    cycles,
    statics: new Map(
      wanted.map(({ name, address }) => [name, memory.readBytes(address, sizes.get(name) ?? 0)]),
    ),
  };
}
