/**
 * Reads text as nested brackets and no more. The reducer cannot use the parser: a fault may lie
 * in a comment or a macro, which the parser never sees, and the program need not even be valid.
 */
import { keywordStyle } from '../../../passes/text/detect-keywords.ts';
import { Cutter, restOfName } from '../../../passes/text/pieces.ts';
import { contextFor } from '../../translate.ts';

export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** A symbol, or a bracket with all that it holds. BEGIN and END are brackets too. */
export interface Piece extends Extent {
  readonly kind: 'mark' | 'name' | 'number' | 'string' | 'comment';
  /** For a mark, the keyword in capitals or the punctuation. For a name, no layout. */
  readonly text: string;
  readonly inside: readonly Piece[];
  /** The bracket that closes this one, if it has one. */
  readonly closer?: Piece;
}

export type Phrase = readonly Piece[];

const restOfNumber = /[\w.]*(?:(?:(?<=[eE])|[@&⏨])[-+]?\d+)?/y;
const restOfPair = /(?<=[:<>])=|(?<=<)>/y;

function skipBrackets(cutter: Cutter): void {
  for (let depth = 1; depth > 0 && cutter.at < cutter.text.length; ) {
    depth += cutter.take(/[^()]*[()]?/y)?.endsWith('(') ? 1 : -1;
  }
}

/** The symbols and comments of a text, in order. */
export function symbolsOf(text: string): Piece[] {
  const style = keywordStyle({ name: '', text }, contextFor({}));
  const cutter = new Cutter(text, style, true);
  const symbols: Piece[] = [];
  let [last, depth] = ['', 0];
  for (let cut = cutter.next(); cut.kind !== 'end'; cut = cutter.next()) {
    const add = (kind: Piece['kind'], spelling = ''): void => {
      symbols.push({ kind, text: spelling, start: cut.start, end: cutter.at, inside: [] });
      if (kind !== 'comment') last = kind === 'mark' ? spelling : '';
    };
    if (cut.kind === 'keyword' && cut.text === 'COMMENT') {
      cutter.take(/[^;]*;?/y);
      add('comment');
      last = ';';
    } else if (cut.kind === 'other' && cut.text === '(' && last === ';') {
      skipBrackets(cutter);
      add('comment');
    } else if (cut.kind === 'word') {
      const name = cut.text + restOfName(cutter, depth <= 0);
      add(last === 'END' && depth > 0 ? 'comment' : 'name', name);
    } else if (cut.kind === 'keyword') {
      depth += Number(cut.text === 'BEGIN') - Number(cut.text === 'END');
      add('mark', cut.text);
    } else if (cut.kind !== 'other') add(cut.kind === 'literal' ? 'number' : 'string', cut.text);
    else if (/\d/.test(cut.text)) add('number', cut.text + cutter.take(restOfNumber));
    else add('mark', cut.text + (cutter.take(restOfPair) ?? ''));
  }
  return symbols;
}

export const isMark = (piece: Piece | undefined, ...marks: readonly string[]): boolean =>
  piece?.kind === 'mark' && marks.includes(piece.text);

/** Gathers what each bracket holds. Comments are left out, but an END's extent covers its own. */
export function nested(symbols: Phrase): Piece[] {
  let next = 0;
  function upToCloser(isOutermost: boolean): Piece[] {
    const pieces: Piece[] = [];
    while (next < symbols.length && (isOutermost || !isMark(symbols[next], ')', ']', 'END'))) {
      const symbol = symbols[next++];
      if (isMark(symbol, '(', '[', 'BEGIN')) {
        const inside = upToCloser(false);
        const closer = symbols.at(next++);
        const isNamed = symbols[next]?.kind === 'comment' && symbols[next].text !== '';
        const { end } = (isNamed ? symbols[next] : closer) ?? inside.at(-1) ?? symbol;
        pieces.push({ ...symbol, inside, closer, end });
      } else if (symbol.kind !== 'comment') pieces.push(symbol);
    }
    return pieces;
  }
  return upToCloser(true);
}

/** For a phrase that is not empty. */
export const extentOf = (phrase: Phrase): Extent => ({
  start: phrase[0].start,
  end: phrase[phrase.length - 1].end,
});

/** The parts between the marks. Empty ones are left out. */
export function split(phrase: Phrase, ...marks: readonly string[]): Phrase[] {
  const parts: Piece[][] = [[]];
  for (const piece of phrase) {
    if (isMark(piece, ...marks)) parts.push([]);
    else parts[parts.length - 1].push(piece);
  }
  return parts.filter((part) => part.length > 0);
}

/** What comes before the first such mark, and what comes after it. */
export function around(phrase: Phrase, ...marks: readonly string[]): [Phrase, Phrase] {
  const at = phrase.findIndex((piece) => isMark(piece, ...marks));
  return at < 0 ? [phrase, []] : [phrase.slice(0, at), phrase.slice(at + 1)];
}

/** The phrase, and the inside of each bracket in it at any depth. */
export const levels = (phrase: Phrase): Phrase[] => [
  phrase,
  ...phrase.flatMap(({ inside }) => (inside.length > 0 ? levels(inside) : [])),
];
