/** Compiles sources to one object. */
import type { Diagnostic } from '../passes/framework/diagnostic.ts';
import type { ProgramOf } from '../passes/framework/language.ts';
import type { Line } from '../passes/framework/line.ts';
import { programIn } from '../passes/framework/pass.ts';
import { Resolved } from '../passes/languages/resolved.ts';
import { showBytes } from '../passes/printers/literals.ts';
import { assemblyOf } from './assembly.ts';
import { notesFor, notesSection } from './object-notes.ts';
import type { Sources } from './options.ts';
import { type Request, translate } from './translate.ts';

export interface Compiled {
  readonly lines: readonly Line[];
  readonly warnings: readonly Diagnostic[];
  /** The program as the front end left it. */
  readonly resolved: ProgramOf<typeof Resolved> | undefined;
}

export function compileToAssembly(sources: Sources, request: Request): Compiled {
  let resolved: Compiled['resolved'];
  const { stage, settings, warnings } = translate(sources, {
    ...request,
    observe(step, output, milliseconds) {
      resolved ??= programIn(output, [Resolved]);
      request.observe?.(step, output, milliseconds);
    },
  });
  const lines = assemblyOf(stage, settings);
  if (resolved && settings.linking !== 'whole') {
    const notes = new TextEncoder().encode(JSON.stringify(notesFor(resolved, settings)));
    lines.push(
      { text: `\t.section ${notesSection},""` },
      { text: `\t.ascii ${showBytes([...notes])}` },
    );
  }
  return { lines, warnings, resolved };
}
