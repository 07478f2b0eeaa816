/** Compiles sources to one object. */
import type { Line } from '../passes/framework/line.ts';
import { showBytes } from '../passes/printers/literals.ts';
import { assemblyOf } from './assembly.ts';
import { notesFor, notesSection } from './object-notes.ts';
import type { Sources } from './options.ts';
import { type Request, type Translation, translate } from './translate.ts';

export interface Compiled extends Pick<Translation, 'warnings' | 'resolved'> {
  readonly lines: readonly Line[];
}

export function compileToAssembly(sources: Sources, request: Request): Compiled {
  const { stage, settings, warnings, resolved } = translate(sources, request);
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
