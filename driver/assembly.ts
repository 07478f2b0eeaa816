/** From the last pass's output to assembly text, and from that to an object. */
import type { Settings } from '../passes/framework/context.ts';
import { type Line, linesToText } from '../passes/framework/line.ts';
import { programIn, type Stage } from '../passes/framework/pass.ts';
import type { Span } from '../passes/framework/span.ts';
import { Linear } from '../passes/languages/m68k.ts';
import { assemble } from '../target-m68k/assembler/assemble.ts';
import type { ObjectFile } from '../target-m68k/elf/object.ts';
import { emitAssembly } from '../target-m68k/emit.ts';
import { CompileError, CompilerBug } from './errors.ts';

export function assemblyOf(stage: Stage, settings: Settings): Line[] {
  const program = programIn(stage, [Linear]);
  if (!program) throw new Error(`${stage.language.name} is not ready for the assembler`);
  return emitAssembly(program, settings);
}

/** The instruction itself, if it can be found in its statement, and otherwise the statement. */
function placeOf({ span, template = '' }: Line): Span | undefined {
  const at = span?.file.text.slice(span.start, span.end).indexOf(template) ?? -1;
  return span && at >= 0
    ? { ...span, start: span.start + at, end: span.start + at + template.length }
    : span;
}

/** An error in a line that a programmer wrote is theirs. In any other, it is the compiler's. */
export function assembleLines(
  lines: readonly Line[],
  debugInfo: boolean,
  name = 'the program',
): ObjectFile {
  const { object, errors } = assemble(linesToText(lines), { name, debugInfo });
  if (errors.length === 0) return object;
  const isCode = ({ template }: Line): boolean => template !== undefined;
  const anyCode = lines.find(isCode);
  const diagnostics = errors.map(({ line, message }) => {
    const at = lines[line - 1];
    const span = at && isCode(at) ? placeOf(at) : anyCode?.span;
    if (!span) throw new CompilerBug('assemble', `${at?.text.trim()}: ${message}`);
    const hint = message.includes('68881')
      ? 'compile with -S --fpu=68881, and give the text to GNU as'
      : at && `the assembler was given: ${at.text.trim()}`;
    return {
      severity: 'error',
      span,
      message: `in this CODE statement: ${message}`,
      hint,
      section: 'E.1',
    } as const;
  });
  throw new CompileError(diagnostics);
}
