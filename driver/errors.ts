/** The ways in which a request to the compiler can fail. */
import { type Diagnostic, formatDiagnostic } from '../passes/framework/diagnostic.ts';
import { nowhere } from '../passes/framework/span.ts';

/** The program has errors. The message is all the diagnostics, as the command line shows them. */
export class CompileError extends Error {
  override readonly name = 'CompileError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
  }
}

/** Errors that belong to no place in a source, such as those of a damaged object. */
export function placelessError(messages: readonly string[]): CompileError {
  return new CompileError(
    messages.map((message) => ({ severity: 'error', span: nowhere, message })),
  );
}

/** The passes have run out of stack. */
export class TooDeep extends CompileError {
  constructor() {
    const message = 'the program is nested too deeply for the JavaScript stack';
    super([{ severity: 'error', span: nowhere, message }]);
  }
}

/** The request makes no sense: an unknown pass, profile or setting, say. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** A pass threw an exception, or made something that is not in its output language. */
export class CompilerBug extends Error {
  override readonly name = 'CompilerBug';

  constructor(
    readonly pass: string,
    readonly problem: string,
    cause?: unknown,
  ) {
    super(`the pass ${pass} failed: ${problem}`, { cause });
  }
}

export const messageOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : String(thrown);
