/** Prints the text and token languages. */
import type { ProgramOf } from '../framework/language.ts';
import type { Line } from '../framework/line.ts';
import { outermost, position, type Span } from '../framework/span.ts';
import type { StyledText, Text, Token, Tokens } from '../languages/text.ts';

export function printText({ files }: ProgramOf<typeof Text | typeof StyledText>): Line[] {
  return files.flatMap((file) => {
    const style = 'style' in file ? ` (${file.style} keywords)` : '';
    const lines = Array.from(file.text.matchAll(/^.*\S/gm), ({ 0: text, index: start }) => ({
      text,
      span: { file: file.span.file, start, end: start + text.length },
    }));
    return [{ text: `FILE ${file.span.file.name}${style}` }, ...lines];
  });
}

function showToken({ kind, text }: Token): string {
  if (kind === 'Literal') return `LITERAL(${text})`;
  const isQuoted = kind === 'String' || kind === 'Body';
  return isQuoted ? `"${text.replaceAll('"', '""').replaceAll('\n', ' ')}"` : text;
}

/** The tokens of each source line, with one space between each and the next. */
export function printTokens({ files }: ProgramOf<typeof Tokens>, withLibrary: boolean): Line[] {
  const rows: { words: string[]; span: Span; line: number }[] = [];
  for (const token of files.flatMap((file) => file.tokens)) {
    const span = outermost(token.span);
    if (span.file.builtIn && !withLibrary) continue;
    const { line } = position(span);
    const row = rows.at(-1);
    if (row?.line === line && row.span.file === span.file) {
      row.words.push(showToken(token));
      row.span = { ...row.span, end: Math.max(row.span.end, span.end) };
    } else rows.push({ words: [showToken(token)], span, line });
  }
  return rows.map(({ words, span }) => ({ text: words.join(' '), span }));
}
