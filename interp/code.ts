/** How an interpreter gets a CODE statement obeyed: the driver lends it the emulator. */
import type { Span } from '../passes/framework/span.ts';
import type { CodeText } from '../passes/languages/declarations.ts';
import type { Memory } from '../runtime/memory.ts';

/** Takes and gives words, just as the Assembly instruction of the flow graphs does. */
export type RunCode = (
  text: CodeText,
  operands: readonly number[],
  memory: Memory,
  span: Span,
) => number[];
