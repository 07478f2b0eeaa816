/** What the end of a run means to the person who started it. */
import { formatDiagnostic } from '../passes/framework/diagnostic.ts';
import { fileAndLine, nowhere } from '../passes/framework/span.ts';
import type { Ending } from '../runtime/system.ts';

export const exitStatus = {
  sourceError: 1,
  usage: 2,
  runTimeError: 3,
  disagreement: 4,
  bug: 70,
} as const;

export const statusOf = (ending: Ending): number =>
  ending.kind === 'exit' ? ending.status : exitStatus.runTimeError;

/**
 * What goes to standard error. For the errors that compiled code reports, it has the same words.
 */
export function complaintOf(ending: Ending): string {
  if (ending.kind === 'exit') return '';
  if (ending.kind === 'out-of-steps') return 'run-time error: the program has used all its steps\n';
  const { message, span = nowhere } = ending;
  if (ending.kind === 'undefined') {
    const cause = `undefined behaviour: ${message}`;
    return `${formatDiagnostic({ severity: 'error', span, message: cause })}\n`;
  }
  return `${span.file.name && `${fileAndLine(span)}: `}run-time error: ${message}\n`;
}
