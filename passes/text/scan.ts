/**
 * Groups characters into the symbols of the language.
 *
 *   max speed : = 1 000   =>   maxspeed := 1000
 *
 * Coral ignores layout even inside a name or a number, so a name runs on until a keyword or a
 * sign stops it. After this pass, spelling and spacing no longer matter.
 */
import type { Context } from '../framework/context.ts';
import { definePass } from '../framework/pass.ts';
import type { Span } from '../framework/span.ts';
import { StyledText, type Token, Tokens, unreadable } from '../languages/text.ts';
import { keywords } from './keywords.ts';
import { type Cutter, depthChange, type Piece, restOfName } from './pieces.ts';
import { cutterFor, type Reading, spanIn } from './reading.ts';

const digits = String.raw`\d(?:[\d\s]*\d)?`;
const exponent = String.raw`\s*(?:[+-]\s*)?${digits}`;
const number = new RegExp(
  String.raw`${digits}(?:\s*\.\s*${digits})?(?:\s*[eE@&⏨]${exponent})?|[@&⏨]${exponent}`,
  'y',
);
const symbol = /[:<>]\s*=|<\s*>|[-+*/=<>()[\],;:≤≥≠]/y;
const radixDigits = /\s*[\w.][\w.\s]*(?=\))/y;
const signs = new Map(Object.entries({ '≤': '<=', '≥': '>=', '≠': '<>' }));
const radixWords = ['OCTAL', 'HEX', 'BINARY'];
/** DEC's listing controls. */
const ignored = ['LIST', 'NOLIST'];

type Found = readonly [kind: Exclude<Token['kind'], 'Body'>, text: string];

function signOrNumber(piece: Piece, cutter: Cutter): Found | undefined {
  cutter.at = piece.start;
  const sign = cutter.take(symbol)?.replace(/\s/g, '');
  if (sign) return ['Symbol', signs.get(sign) ?? sign];
  const numeral = cutter.take(number);
  if (numeral) return ['Number', numeral.replace(/\s/g, '')];
  cutter.at = piece.end;
  return undefined;
}

function classify(piece: Piece, cutter: Cutter, outside: boolean): Found | undefined {
  if (piece.kind === 'word') return ['Name', piece.text + restOfName(cutter, outside)];
  if (piece.kind === 'literal') return ['Literal', piece.text];
  if (piece.kind === 'string') return ['String', piece.text];
  if (piece.kind === 'other') return signOrNumber(piece, cutter);
  return keywords.has(piece.text) ? ['Keyword', piece.text] : undefined;
}

const advice = new Map([
  ["'", 'a string has double quotes, and keywords are quoted only where BEGIN is'],
  ['‘', "a keyword's quotes must be straight ones"],
  ['.', 'a number has a digit on each side of its point'],
  ['!', "write '<>' for 'is not equal to'"],
  ['_', 'a name starts with a letter'],
]);

/** Reports what is no symbol at all. The parser will pass over it in silence. */
function stray({ kind, text }: Piece, span: Span, cutter: Cutter, context: Context): Token {
  if (text === "'") cutter.take(/[^'\n;]*'/y);
  const message =
    kind === 'keyword'
      ? `'${text}' is not a keyword`
      : `the character ${JSON.stringify(text)} has no meaning here`;
  context.error(span, message, { section: '2', hint: advice.get(text) });
  return { kind: 'Symbol', span, text: unreadable };
}

export function tokensOf(reading: Reading, context: Context): Token[] {
  const cutter = cutterFor(reading, context);
  const tokens: Token[] = [];
  let depth = reading.inside ? Number.POSITIVE_INFINITY : 0;
  for (;;) {
    const { defining } = cutter;
    const piece = cutter.next();
    if (piece.kind === 'end') return tokens;
    depth += depthChange(piece);
    const found = classify(piece, cutter, depth <= 0 && !defining);
    const span = spanIn(reading, piece.start, cutter.at);
    if (found?.[0] === 'String' && defining) {
      tokens.push({ kind: 'Body', span, text: found[1], style: reading.style });
    } else if (found) tokens.push({ kind: found[0], span, text: found[1] });
    else if (!ignored.includes(piece.text)) tokens.push(stray(piece, span, cutter, context));

    const word = tokens.at(-2);
    if (piece.text === '(' && word?.kind === 'Keyword' && radixWords.includes(word.text)) {
      const start = cutter.at;
      const text = cutter.take(radixDigits)?.replace(/\s/g, '');
      if (text) tokens.push({ kind: 'Digits', span: spanIn(reading, start, cutter.at), text });
    }
  }
}

export const scan = definePass('scan', StyledText, Tokens, (_, context) => ({
  File: (file, { make }) => make.File({ tokens: tokensOf(file, context) }),
}));
