/** The parser's place in the symbols, and its ways of complaining and recovering. */
import type { Context } from '../framework/context.ts';
import type { Diagnostic } from '../framework/diagnostic.ts';
import { joinSpans, type Span } from '../framework/span.ts';
import type { Identifier } from '../languages/syntax.ts';
import { type Token, unreadable } from '../languages/text.ts';
import { limits } from '../limits.ts';
import { tooDeep } from '../text/reading.ts';
import { adviceOn, adviceOnString } from './advice.ts';

/** Thrown once an error has been reported, to reach a place where parsing can start again. */
class Lost {}

type Details = Pick<Diagnostic, 'hint' | 'section' | 'notes'>;

export function describe({ kind, text }: Token): string {
  if (kind === 'Keyword') return text;
  if (kind === 'String') return 'a string';
  return text === '' ? 'the end of the file' : `'${text}'`;
}

const isMark = ({ kind }: Token): boolean => kind === 'Keyword' || kind === 'Symbol';

const holdsSemicolons = new Map([
  ['TABLE', '[]'],
  ...['PROCEDURE', 'RECURSIVE', 'COMMON', 'EXTERNAL'].map((word) => [word, '()'] as const),
]);

export class Cursor {
  private at = 0;
  private depth = 0;
  private complainedAt = -1;
  private readonly end: Token;
  /** The first BEGIN that is indented further than its END: the suspect, if an END is missing. */
  misaligned: Span | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    file: Span,
    readonly context: Context,
  ) {
    const last = tokens.at(-1)?.span ?? { ...file, end: 0 };
    this.end = { kind: 'Symbol', span: { ...last, start: last.end }, text: '' };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  /** The keyword or sign that comes next; `''` at the end, and `?` for anything else. */
  mark(ahead = 0): string {
    const token = this.peek(ahead);
    return isMark(token) ? token.text : '?';
  }

  next(): Token {
    const token = this.peek();
    if (token !== this.end) this.at++;
    return token;
  }

  take(mark: string): boolean {
    return this.mark() === mark && this.next() !== undefined;
  }

  /** Takes whichever of these marks comes next. */
  takeAny<M extends string>(marks: readonly M[]): M | undefined {
    const next = this.mark();
    const found = marks.find((mark) => mark === next);
    if (found) this.next();
    return found;
  }

  expect(mark: string, section: string): void {
    if (this.take(mark)) return;
    const hint = adviceOn(mark, this.mark());
    this.expected(/\w/.test(mark) ? mark : `'${mark}'`, { section, hint });
  }

  identifier(section: string): Identifier {
    const { kind, text, span } = this.peek();
    const hint = kind === 'Keyword' ? 'a keyword cannot be a name, or part of one' : undefined;
    if (kind !== 'Name') this.expected('a name', { section, hint });
    this.next();
    return { text, span };
  }

  /** One or more of something, with commas between. */
  commas<T>(parse: () => T): T[] {
    const items = [parse()];
    while (this.take(',')) items.push(parse());
    return items;
  }

  /** From `start` to the last symbol taken. */
  since(start: Span): Span {
    return joinSpans(start, this.peek(-1).span);
  }

  /** Reports an error, unless there is one at this symbol already. */
  complain(message: string, details: Details, span = this.peek().span): void {
    const isKnown = this.complainedAt === this.at || this.mark() === unreadable;
    const hint = details.hint ?? adviceOnString(this.peek(-1));
    if (!isKnown) this.context.error(span, message, { ...details, hint });
    this.complainedAt = this.at;
  }

  fail(message: string, details: Details, span?: Span): never {
    this.complain(message, details, span);
    throw new Lost();
  }

  expected(what: string, details: Details): never {
    return this.fail(`expected ${what}, but found ${describe(this.peek())}`, details);
  }

  /** Parses something that may hold more of its own kind. */
  nested<T>(parse: () => T): T {
    if (++this.depth > limits.nesting) tooDeep(this.peek().span, this.context);
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  /**
   * Parses one of a list of things with semicolons between. After an error it skips to the next
   * semicolon, or to the `closer` of the list, and gives `instead` the symbols of the whole thing.
   */
  recovering<T>(closer: string, parse: () => T, instead: (symbols: readonly Token[]) => T): T {
    const start = this.at;
    try {
      return parse();
    } catch (thrown) {
      if (!(thrown instanceof Lost)) throw thrown;
      this.skip(start, closer);
      this.complainedAt = this.at;
      return instead(this.tokens.slice(start, this.at));
    }
  }

  private skip(start: number, closer: string): void {
    const failedAt = this.at;
    const opener = closer === ')' ? '(' : 'BEGIN';
    let [open, inner] = [0, 0];
    /** The brackets of a table or a procedure heading, inside which a semicolon ends nothing. */
    let brackets = '';
    for (this.at = start; this.mark() !== ''; this.at++) {
      const mark = this.mark();
      const ends = open <= 0 && (mark === closer || (mark === ';' && inner <= 0));
      const isBody = mark === 'BEGIN' && (closer === ')' || brackets !== '');
      if (this.at >= failedAt && (ends || isBody)) return;
      if (open === 0 && brackets === '') brackets = holdsSemicolons.get(mark) ?? '';
      open += mark === opener ? 1 : mark === closer ? -1 : 0;
      inner += mark === brackets[0] ? 1 : mark === brackets[1] ? -1 : 0;
    }
  }
}
