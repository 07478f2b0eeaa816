/** What the compiler tells a programmer about a program, and how it is laid out. */
import { lineText, position, type Span } from './span.ts';

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly span: Span;
  /** The cause, in plain words. */
  readonly message: string;
  /** The section of the manual that holds the rule, such as `3.5`. */
  readonly section?: string;
  /** A likely fix. */
  readonly hint?: string;
  /** Other places that take part, such as an earlier declaration. */
  readonly notes?: readonly { readonly span: Span; readonly message: string }[];
}

const widestExcerpt = 160;
const mostMacroUses = 8;

function heading(span: Span, severity: string, message: string): string {
  if (span.file.name === '') return `coral66: ${severity}: ${message}`;
  const { line, column } = position(span);
  return `${span.file.name}:${line}:${column}: ${severity}: ${message}`;
}

/** The source line with a caret under the span. Of a very long line, only the part nearby. */
function excerpt(span: Span): string[] {
  if (span.file.name === '') return [];
  const { line, column } = position(span);
  const skipped = column > widestExcerpt ? column - widestExcerpt / 2 : 0;
  const text = lineText(span.file, line)
    .slice(skipped, skipped + widestExcerpt)
    .replace(/\p{Cc}/gu, ' ');
  const indent = column - 1 - skipped;
  const width = Math.max(1, Math.min(span.end - span.start, text.length - indent));
  return [`  ${text}`, `  ${' '.repeat(indent)}${'^'.padEnd(width, '~')}`];
}

function macroUses(span: Span): string[] {
  const uses = [];
  for (let via = span.via; via; via = via.use.via) uses.push(via);
  const shown = uses.filter((_, i) => i < mostMacroUses - 1 || i === uses.length - 1);
  return shown.flatMap(({ macro, use }) => [
    heading(use, 'note', `in the macro '${macro}', used here`),
    ...excerpt(use),
  ]);
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, span, message, section, hint, notes = [] } = diagnostic;
  return [
    heading(span, severity, message),
    ...excerpt(span),
    ...(hint ? [`  hint: ${hint}`] : []),
    ...(section ? [`  see the manual, §${section}`] : []),
    ...macroUses(span),
    ...notes.flatMap((note) => [heading(note.span, 'note', note.message), ...excerpt(note.span)]),
  ].join('\n');
}
