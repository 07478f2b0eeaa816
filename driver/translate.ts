/** Takes sources through the passes. */
import { type Context, createContext, type Settings } from '../passes/framework/context.ts';
import type { Diagnostic } from '../passes/framework/diagnostic.ts';
import type { ProgramOf } from '../passes/framework/language.ts';
import { programIn, type Stage } from '../passes/framework/pass.ts';
import { Resolved } from '../passes/languages/resolved.ts';
import { fileFinder, inputsOf, isBinary, sourceFile } from './files.ts';
import { libraryLoader } from './library.ts';
import { type Options, type Sources, settingsOf } from './options.ts';
import { planOf, upTo } from './plan.ts';
import { diagnosticsOf, firstStage, type Running, runPasses } from './run-passes.ts';

export interface Request extends Options, Pick<Running, 'observe'> {
  /** The last pass to run, if not all of them. */
  readonly until?: string;
  readonly linking?: Settings['linking'];
  readonly definedElsewhere?: ReadonlySet<string>;
}

export interface Translation {
  readonly stage: Stage;
  readonly settings: Settings;
  readonly warnings: readonly Diagnostic[];
  /** The program as the front end left it, if it got so far. */
  readonly resolved: ProgramOf<typeof Resolved> | undefined;
}

export function contextFor(request: Request): Context {
  const settings = settingsOf(request, request.linking ?? 'whole');
  const library = libraryLoader(settings.profile, request.definedElsewhere);
  return createContext(settings, fileFinder(request), library);
}

export const sourceStage = (sources: Sources): Stage =>
  firstStage(
    inputsOf(sources)
      .filter((input) => !isBinary(input))
      .map(sourceFile),
  );

export function translate(sources: Sources, request: Request = {}): Translation {
  const plan = planOf(request);
  const steps = request.until ? upTo(plan, request.until) : plan;
  const context = contextFor(request);
  let resolved: Translation['resolved'];
  const stage = runPasses(steps, sourceStage(sources), {
    ...request,
    context,
    observe(step, output, milliseconds) {
      resolved ??= programIn(output, [Resolved]);
      request.observe?.(step, output, milliseconds);
    },
  });
  return { stage, settings: context.settings, warnings: diagnosticsOf(context), resolved };
}
