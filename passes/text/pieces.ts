/**
 * Cuts text into its smallest pieces. Finding comments and finding symbols both need this, since
 * a `;` or a COMMENT inside a string or a LITERAL is only a character.
 */
import type { KeywordStyle } from '../languages/text.ts';
import { keywordOf } from './keywords.ts';

export interface Piece {
  /** `open-string` is a string that the text ends inside; `other` is any single character. */
  readonly kind: 'keyword' | 'word' | 'literal' | 'string' | 'open-string' | 'other' | 'end';
  /** A keyword in upper case; the inside of a string or LITERAL; otherwise just as written. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const layout = /\s*/y;
const word = /[A-Za-z]\w*/y;
const quotedWord = /'[A-Za-z][A-Za-z ]*'/y;
/** Spaces and then a bracket mean a space, unless a second bracket follows the first. */
const literal = /\s*\((?:\s*([^\s)])\s*|(\))\s*|\s+)\)/uy;

/** What follows the two kinds of string that often do run over several lines. */
const afterBody = /\s*;/y;
const afterTemplate = /\s+(:|'?END\b)|:\s/iy;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export class Cutter {
  at = 0;
  /** Whether a DEFINE is waiting for its body, in which a backslash is just a character. */
  defining = false;
  /** A lost quote turns every later string inside out, so this is the one to suspect. */
  firstLongString: Piece | undefined;

  constructor(
    readonly text: string,
    readonly style: KeywordStyle,
    private readonly escapes: boolean,
  ) {}

  /** Takes what the pattern, which must be sticky, matches here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const start = this.at;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  peek(): Piece {
    const { at, defining } = this;
    const piece = this.next();
    [this.at, this.defining] = [at, defining];
    return piece;
  }

  next(): Piece {
    this.take(layout);
    const start = this.at;
    const first = this.text[start];
    if (first === undefined) return this.piece('end', '', start);
    if (first === '"' || first === '“') return this.string(start);
    const quoted = first === "'" && this.style === 'quoted' && this.take(quotedWord);
    if (quoted) return this.keyword(quoted.replace(/[' ]/g, '').toUpperCase(), start);
    const spelling = this.take(word);
    if (spelling) {
      const keyword = keywordOf(spelling, this.style);
      return keyword ? this.keyword(keyword, start) : this.piece('word', spelling, start);
    }
    const character = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    this.at += character.length;
    if (character === ';') this.defining = false;
    return this.piece('other', character, start);
  }

  private piece(kind: Piece['kind'], text: string, start: number): Piece {
    return { kind, text, start, end: this.at };
  }

  private keyword(keyword: string, start: number): Piece {
    if (keyword === 'DEFINE') this.defining = true;
    const match = keyword === 'LITERAL' && matchAt(literal, this.text, this.at);
    if (!match) return this.piece('keyword', keyword, start);
    this.at += match[0].length;
    return this.piece('literal', match[1] ?? match[2] ?? ' ', start);
  }

  private string(start: number): Piece {
    const { text } = this;
    const isBody = this.defining;
    const escapes = this.escapes && !isBody;
    const curly = text[start] === '“';
    this.defining = false;
    let inside = '';
    let depth = 1;
    for (let i = start + 1; i < text.length; i++) {
      const character = text[i];
      if (escapes && character === '\\') inside += text[i++];
      else if (curly) depth += character === '“' ? 1 : character === '”' ? -1 : 0;
      else if (character === '"' && text[i + 1] === '"') i++;
      else if (character === '"') depth = 0;
      if (depth === 0) {
        this.at = i + 1;
        const piece = this.piece('string', inside, start);
        if (inside.includes('\n') && !matchAt(isBody ? afterBody : afterTemplate, text, this.at)) {
          this.firstLongString ??= piece;
        }
        return piece;
      }
      inside += text[i];
    }
    this.at = text.length;
    return this.piece('open-string', '', start);
  }
}

const furtherWord = /\s*\w+/y;

/** Takes the words that continue a name. With `oneLine`, a line break ends it. */
export function restOfName(cutter: Cutter, oneLine: boolean): string {
  let rest = '';
  for (;;) {
    const at = cutter.at;
    const more = cutter.take(furtherWord);
    if (!more || keywordOf(more.trimStart(), cutter.style) || (oneLine && more.includes('\n'))) {
      cutter.at = at;
      return rest;
    }
    rest += more.trimStart();
  }
}

/** Where the round bracket that is open at `at` has been closed, if it ever is. */
export function endOfBrackets(text: string, at: number): number | undefined {
  let depth = 1;
  for (let i = at; i < text.length; i++) {
    depth += text[i] === '(' ? 1 : text[i] === ')' ? -1 : 0;
    if (depth === 0) return i + 1;
  }
  return undefined;
}

/** How a piece changes the number of blocks and brackets that are open. */
export function depthChange({ kind, text }: Piece): number {
  if (kind === 'keyword') return text === 'BEGIN' ? 1 : text === 'END' ? -1 : 0;
  return kind !== 'other' ? 0 : '(['.includes(text) ? 1 : ')]'.includes(text) ? -1 : 0;
}
