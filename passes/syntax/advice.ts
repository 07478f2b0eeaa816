/** Likely fixes for syntax errors, most of which are habits from other languages. */
import { position } from '../framework/span.ts';
import type { Token } from '../languages/text.ts';

const comparators = ['<', '<=', '=', '>=', '>', '<>'];

/** By what the parser expected, and then what it found. */
const advice = new Map(
  Object.entries({
    'DO UNTIL': 'a STEP comes before UNTIL, even if it is 1',
    ':= =': "'=' only compares",
    'THEN <': 'join two comparisons with AND',
    'THEN <=': 'join two comparisons with AND',
    '[ (': 'bounds go in square brackets, as in a[1:10]',
    ': ]': 'give both bounds, as in a[1:10]',
    '; )': "this ')' has no '('",
    '; =': "':=' assigns, and a comparison belongs only after IF or WHILE",
    'ELSE ;': 'a conditional expression needs a value for both cases',
    'operand +': 'put this operand in round brackets',
    'operand -': 'put this operand in round brackets',
    'operand IF': 'put this operand in round brackets',
    'operand *': 'Coral has no operator for powers',
    'operand =': "one '=' compares, and ':=' assigns",
    'statement WHILE': 'the loop is written FOR i := value WHILE condition DO',
    'statement INCLUDE': "INCLUDE needs a file's name in quotes, and no macro can supply either",
    'statement (': 'a bracket is a comment only after a semicolon',
    'statement /': 'a comment starts with COMMENT, and ends with a semicolon',
    '; :=': 'an assignment has only one destination',
    '; ELSE': 'this ELSE has no IF',
  }),
);

export function adviceOn(expected: string, found: string): string | undefined {
  if (expected === ')' && comparators.includes(found)) return 'a condition cannot be in brackets';
  return advice.get(`${expected} ${found}`);
}

const spansLines = ({ span }: Token): boolean =>
  span.file.text.slice(span.start, span.end).includes('\n');

export const onOneLine = ({ span: a }: Token, { span: b }: Token): boolean =>
  a.file === b.file && a.via === b.via && position(a).line === position(b).line;

/** A lost quote shows only where the next one ends the string, which may be lines later. */
export function adviceOnString(last: Token): string | undefined {
  if (last.kind !== 'String' || !spansLines(last)) return undefined;
  return `the string before this starts on line ${position(last.span).line}: is a quote missing?`;
}

/** How the semicolon that should stand between two symbols came to be missed. */
export function adviceOnSemicolon(last: Token, next: Token): string | undefined {
  const blanked = last.span.file.text.slice(last.span.end, next.span.start);
  const comment = /\w[\w ]*/.exec(blanked)?.[0].trim();
  if (comment?.toUpperCase().startsWith('COMMENT')) return 'a COMMENT takes its semicolon with it';
  if (comment && last.text === 'END') {
    return `'${comment}' was taken as a comment on the END: put a semicolon after that END`;
  }
  if (
    last.kind === 'Name' &&
    next.kind === 'Keyword' &&
    next.text !== 'ELSE' &&
    onOneLine(last, next)
  ) {
    return `${next.text} is a keyword here, so it cannot be part of a name`;
  }
  if (last.kind !== 'Name' || !spansLines(last)) return adviceOn(';', next.text);
  return `without one, '${last.text}' reads as a single name, though it spans two lines`;
}
