/** Translates between the page's terms and the compiler's. */
import { CompileError, CompilerBug, messageOf } from '../../../driver/errors.ts';
import type { Options } from '../../../driver/options.ts';
import { type Diagnostic, formatDiagnostic } from '../../../passes/framework/diagnostic.ts';
import { outermost, position, type Span } from '../../../passes/framework/span.ts';
import type { Job, Place, Problem } from '../protocol.ts';

/** What the compiler calls a program that it is given as a string. */
const programName = 'program.cor';

export const optionsOf = ({ settings, files }: Job): Options => ({
  ...settings,
  readFile: (path) => files.find(([name]) => name === path)?.[1],
});

/** Where a span is in the editor. What comes from the library or another file is nowhere. */
export function placeOf(span: Span | undefined): Place | undefined {
  const written = span && outermost(span);
  if (written?.file.name !== programName) return undefined;
  return { from: written.start, to: written.end, line: position(written).line };
}

export function problemOf(diagnostic: Diagnostic): Problem {
  const { severity, span, message, hint } = diagnostic;
  return {
    severity,
    place: placeOf(span),
    message: hint ? `${message}\nhint: ${hint}` : message,
    report: formatDiagnostic(diagnostic),
  };
}

export const failureOf = (thrown: unknown): string =>
  `${thrown instanceof CompilerBug ? 'a bug in the compiler: ' : ''}${messageOf(thrown)}`;

export function problemsIn(thrown: unknown): Problem[] {
  if (thrown instanceof CompileError) return thrown.diagnostics.map(problemOf);
  const message = failureOf(thrown);
  return [{ severity: 'error', message, report: `error: ${message}` }];
}
