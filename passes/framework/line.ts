/** What printers give: lines that remember the source that they came from. */
import type { Span } from './span.ts';

export interface Line {
  readonly text: string;
  readonly span?: Span;
  /** For a line of a CODE statement: how the programmer wrote it. */
  readonly template?: string;
}

export function linesToText(lines: readonly Line[]): string {
  return lines.map((line) => `${line.text}\n`).join('');
}
