/** Lays a program out afresh, one statement to a line, when edits have left it ragged. */
import { isMark, type Phrase, type Piece, symbolsOf } from './pieces.ts';

/** Drops the semicolons that separate nothing. One after a heading may precede an empty body. */
function withoutSpares(symbols: Phrase): Piece[] {
  let inHeading = false;
  let brackets = 0;
  return symbols.filter((symbol, i) => {
    brackets += Number(isMark(symbol, '(')) - Number(isMark(symbol, ')'));
    if (brackets > 0) return true;
    const [before, after] = [symbols[i - 1], symbols[i + 1]];
    const endsHeading = inHeading && isMark(before, ';');
    if (endsHeading) inHeading = false;
    if (isMark(symbol, 'PROCEDURE', 'RECURSIVE')) inHeading = true;
    if (!isMark(symbol, ';') || inHeading || endsHeading || after?.kind === 'comment') return true;
    return !isMark(before, ';', 'BEGIN') && !isMark(after, 'END');
  });
}

export function tidied(source: string): string {
  const symbols = withoutSpares(symbolsOf(source));
  const open: string[] = [];
  let text = '';
  symbols.forEach((symbol, i) => {
    const before = symbols[i - 1];
    const isInline = open.some((bracket) => bracket !== 'BEGIN');
    if (isMark(symbol, 'END', ')', ']')) open.pop();
    const breaks =
      isMark(before, ';', 'BEGIN') ||
      (isMark(symbol, 'END', 'FINISH') && i > 0) ||
      (before?.kind === 'comment' && before.text === '') ||
      (open.length === 0 && isMark(symbol, 'BEGIN') && i > 0) ||
      (open.length === 0 && isMark(before, 'END') && !isMark(symbol, ';'));
    const isTight = isMark(symbol, ';', ',', ')', ']') || isMark(before, '(', '[');
    if (breaks && !isInline) text += `\n${'  '.repeat(open.length)}`;
    else if (before && before.end < symbol.start && !isTight) text += ' ';
    text += source.slice(symbol.start, symbol.end);
    // The body of a CODE statement stays on one line, as if it were in brackets.
    if (isMark(symbol, 'BEGIN', '(', '[')) open.push(isMark(before, 'CODE') ? '(' : symbol.text);
  });
  return `${text}\n`;
}
