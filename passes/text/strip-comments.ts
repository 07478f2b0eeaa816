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
import { StyledText } from '../languages/text.ts';
import { type Cutter, depthChange, restOfName } from './pieces.ts';
import { cutterFor, type Reading, spanIn, unterminated } from './reading.ts';

const sentence = /[^;]*;/y;
const upToBracket = /[^()]*[()]/y;

function skipBrackets(cutter: Cutter): boolean {
  for (let depth = 1; depth > 0; ) {
    const taken = cutter.take(upToBracket);
    if (!taken) return false;
    depth += taken.endsWith('(') ? 1 : -1;
  }
  return true;
}

export function withoutComments(reading: Reading, context: Context): string {
  const { text } = reading;
  const cutter = cutterFor(reading, context);
  const kept: string[] = [];
  let keptTo = 0;
  let depth = reading.inMacro ? Number.POSITIVE_INFINITY : 0;
  let after: 'semicolon' | 'END' | 'other' = 'other';

  for (let piece = cutter.next(), last = 0; piece.kind !== 'end'; piece = cutter.next()) {
    const here = (): ReturnType<typeof spanIn> => spanIn(reading, piece.start, piece.end);
    const isKeyword = piece.kind === 'keyword';
    const onNewLine = after === 'END' && text.slice(last, piece.start).includes('\n');
    if (isKeyword && piece.text === 'COMMENT') {
      if (!cutter.take(sentence)) unterminated('comment', 'semicolon', here(), context);
      after = 'semicolon';
    } else if (after === 'semicolon' && piece.kind === 'other' && piece.text === '(') {
      if (!skipBrackets(cutter)) unterminated('comment', 'closing bracket', here(), context);
    } else if (after === 'END' && piece.kind === 'word' && !(onNewLine && depth <= 0)) {
      const name = piece.text + restOfName(cutter, depth <= 0);
      if (onNewLine) {
        context.warning(here(), `'${name}' is taken as a comment on the END before it`, {
          hint: 'if it starts a statement, put a semicolon after that END',
          section: '11.1.3',
        });
      }
      after = 'other';
    } else {
      if (piece.kind === 'open-string') unterminated('string', 'closing quote', here(), context);
      depth += depthChange(piece);
      const isSemicolon = piece.kind === 'other' && piece.text === ';';
      after = isSemicolon ? 'semicolon' : isKeyword && piece.text === 'END' ? 'END' : 'other';
      last = piece.end;
      continue;
    }
    kept.push(text.slice(keptTo, piece.start));
    kept.push(text.slice(piece.start, cutter.at).replace(/[^\n]/g, ' '));
    keptTo = cutter.at;
  }
  return kept.join('') + text.slice(keptTo);
}

export const stripComments = definePass('strip-comments', StyledText, StyledText, (_, context) => ({
  File: (file) => ({ ...file, text: withoutComments(file, context) }),
}));
