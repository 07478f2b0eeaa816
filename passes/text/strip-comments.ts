/**
 * Blanks out the three kinds of comment (§11.1).
 *
 *   COMMENT why; x := 1; (what) END loop   =>   x := 1;        END
 *
 * Each character becomes a space and line breaks stay, so every place in the text is still where
 * the programmer sees it. This comes before macros, whose names mean nothing inside a comment.
 */
import type { Context } from '../framework/context.ts';
import { definePass } from '../framework/pass.ts';
import type { Span } from '../framework/span.ts';
import { StyledText } from '../languages/text.ts';
import { limits } from '../limits.ts';
import { type Cutter, depthChange, endOfBrackets, type Piece, restOfName } from './pieces.ts';
import { cutterFor, type Reading, spanIn, tooDeep, unterminated } from './reading.ts';

/** Only the parser can count nesting exactly, but text as deep as this is not worth its time. */
const hopelessDepth = 50 * limits.nesting;

const sentence = /[^;]*;/y;
/** The keywords that stand between two operands. */
const infixWords = 'THEN ELSE AND OR STEP UNTIL WHILE MASK UNION DIFFER SLL SRL SRA'.split(' ');

const isKeyword = ({ kind, text }: Piece, word: string): boolean =>
  kind === 'keyword' && text === word;
const isSign = ({ kind, text }: Piece, signs: string): boolean =>
  kind === 'other' && signs.includes(text);

const joins = (piece: Piece, signs: string, words: readonly string[]): boolean =>
  isSign(piece, `=+-*/<>,${signs}`) ||
  [...infixWords, ...words].some((word) => isKeyword(piece, word));
const wantsOperand = (last: Piece): boolean => joins(last, '[(', ['IF', 'ANSWER']);
const followsOperand = (next: Piece): boolean => joins(next, ']);', ['DO', 'END']);

/**
 * Takes the name that starts with `word`, and says if it is a comment on the `end` before it.
 * Between segments it names the next one instead, if it starts a line or BEGIN is on its line.
 */
function takeEndComment(end: Piece, word: Piece, outside: boolean, cutter: Cutter): boolean {
  restOfName(cutter, outside);
  if (!outside) return true;
  const next = cutter.peek();
  const sharesLine = (piece: Piece): boolean =>
    !cutter.text.slice(end.end, piece.start).includes('\n');
  return sharesLine(word) && !(isKeyword(next, 'BEGIN') && sharesLine(next));
}

function warnOfLostName(span: Span, name: string, context: Context): void {
  context.warning(span, `'${name}' is taken as a comment on the END before it`, {
    hint: 'if it starts a statement, put a semicolon after that END',
    section: '11.1.3',
  });
}

export function withoutComments(reading: Reading, context: Context): string {
  const { text } = reading;
  const cutter = cutterFor(reading, context);
  const spanOf = ({ start, end }: Piece): Span => spanIn(reading, start, end);
  const kept: string[] = [];
  let keptTo = 0;
  let depth = reading.inside ? Number.POSITIVE_INFINITY : 0;
  /** The last piece that was kept, and what may come next by way of comment. */
  let last: Piece = { kind: 'end', text: '', start: 0, end: 0 };
  let allowed: 'bracket' | 'name' | undefined;

  function takeComment(piece: Piece): boolean {
    if (isKeyword(piece, 'COMMENT')) {
      if (!cutter.take(sentence)) unterminated('comment', 'semicolon', spanOf(piece), context);
      allowed = 'bracket';
      return true;
    }
    if (allowed === 'bracket' && isSign(piece, '(')) {
      cutter.at =
        endOfBrackets(text, piece.end) ??
        unterminated('comment', 'closing bracket', spanOf(piece), context);
      // In `2 * COMMENT why; (a + b);` the bracket is the operand that was still to come.
      if (!wantsOperand(last) || !followsOperand(cutter.peek())) return true;
      cutter.at = piece.end;
    }
    if (allowed !== 'name' || piece.kind !== 'word') return false;
    allowed = undefined;
    const isComment = takeEndComment(last, piece, depth <= 0, cutter);
    if (isComment && text.slice(last.end, piece.start).includes('\n')) {
      warnOfLostName(
        spanOf(piece),
        text.slice(piece.start, cutter.at).replace(/\s+/g, ' '),
        context,
      );
    }
    return isComment;
  }

  for (let piece = cutter.next(); piece.kind !== 'end'; piece = cutter.next()) {
    if (takeComment(piece)) {
      kept.push(text.slice(keptTo, piece.start));
      kept.push(text.slice(piece.start, cutter.at).replace(/[^\n]/g, ' '));
      keptTo = cutter.at;
    } else if (piece.kind === 'open-string') {
      unterminated('string', 'closing quote', spanOf(cutter.firstLongString ?? piece), context);
    } else {
      depth += depthChange(piece);
      if (depth === hopelessDepth) tooDeep(spanOf(piece), context);
      allowed = isSign(piece, ';') ? 'bracket' : isKeyword(piece, 'END') ? 'name' : undefined;
      last = piece;
    }
  }
  return kept.join('') + text.slice(keptTo);
}

export const stripComments = definePass('strip-comments', StyledText, StyledText, (_, context) => ({
  File: (file) => ({ ...file, text: withoutComments(file, context) }),
}));
