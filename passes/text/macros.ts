/** Reading macro definitions and macro uses from a stream of symbols (§11.2.5). */
import { type Context, GiveUp } from '../framework/context.ts';
import type { Kind } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import { type Token, type Tokens, unreadable } from '../languages/text.ts';
import { significant } from './extensions.ts';
import { tokensOf } from './scan.ts';
import { withoutComments } from './strip-comments.ts';

export interface Macro {
  readonly name: Token;
  readonly formals: readonly string[];
  /** The body's symbols, scanned when they are first needed. */
  readonly body: () => readonly Token[];
}

/** The symbols still to be read, with the next one last, so that a body is cheap to put back. */
export type Pending = Token[];

export function takeSymbol(pending: Pending, text: string): boolean {
  const next = pending.at(-1);
  return next?.kind === 'Symbol' && next.text === text && pending.pop() !== undefined;
}

export function giveUp(span: Span, message: string, context: Context): never {
  context.error(span, message, { section: '11.2' });
  throw new GiveUp();
}

/** Says what was wanted here, and skips the rest of the DEFINE or DELETE. */
function refuse(what: string, start: Token, pending: Pending, context: Context): undefined {
  context.error((pending.at(-1) ?? start).span, `expected ${what}`, { section: '11.2.5' });
  while (pending.length > 0 && !takeSymbol(pending, ';')) pending.pop();
}

export function takeName(after: Token, pending: Pending, context: Context): Token | undefined {
  if (pending.at(-1)?.kind === 'Name') return pending.pop();
  return refuse(`a name in this ${after.text}`, after, pending, context);
}

/** Where each character of a body is in the source, which doubles its quotes at every level. */
function offsetsIn({ text, span }: Kind<typeof Tokens, 'Body'>): number[] {
  const quotesIn = (some: string): number => some.split('"').length - 1;
  const written = span.file.text.slice(span.start, span.end);
  const isCurly = written[0] === '“';
  const delimiter = isCurly ? 1 : Math.ceil(quotesIn(written) / (2 * quotesIn(text) + 2));
  const offsets = [delimiter];
  for (let i = 0; i < text.length; i++) {
    offsets.push(offsets[i] + (text[i] === '"' && !isCurly ? 2 * delimiter : 1));
  }
  return offsets;
}

function bodyOf(token: Kind<typeof Tokens, 'Body'>, context: Context): Token[] {
  const reading = { ...token, inside: true, offsets: offsetsIn(token) };
  return tokensOf({ ...reading, text: withoutComments(reading, context) }, context);
}

/** A formal is a macro of a sort, so a DEFINE in the body may not use its name (§11.2.3). */
function checkInnerDefinitions(
  body: readonly Token[],
  formals: readonly string[],
  context: Context,
): void {
  let defining = false;
  for (const token of body) {
    defining ||= token.kind === 'Keyword' && token.text === 'DEFINE';
    const used = token.kind === 'Body' ? bodyOf(token, context) : defining ? [token] : [];
    for (const { kind, text, span } of used) {
      if (kind !== 'Name' || !formals.includes(significant(text, context))) continue;
      context.error(
        span,
        `'${text}' is a macro's parameter, so a DEFINE inside it cannot use that name`,
        { section: '11.2.3' },
      );
    }
    if (token.kind === 'Body') defining = false;
  }
}

function takeFormals(define: Token, pending: Pending, context: Context): string[] | undefined {
  const formals: string[] = [];
  if (!takeSymbol(pending, '(')) return formals;
  do {
    const formal = takeName(define, pending, context);
    if (!formal) return undefined;
    const key = significant(formal.text, context);
    if (formals.includes(key))
      context.error(formal.span, `'${key}' is a parameter twice`, { section: '11.2.2' });
    formals.push(key);
  } while (takeSymbol(pending, ','));
  if (takeSymbol(pending, ')')) return formals;
  return refuse("')' after the parameters", define, pending, context);
}

/** Reads what follows DEFINE. A broken macro stands for what the parser passes over in silence. */
export function takeDefinition(
  define: Token,
  pending: Pending,
  context: Context,
): Macro | undefined {
  const name = takeName(define, pending, context);
  if (!name) return undefined;
  const formals = takeFormals(define, pending, context);
  const body = pending.at(-1);
  if (!formals || body?.kind !== 'Body') {
    if (formals) refuse(`the body of '${name.text}', in quotes`, name, pending, context);
    return {
      name,
      formals: [],
      body: () => [{ kind: 'Symbol', span: name.span, text: unreadable }],
    };
  }
  pending.pop();
  takeSymbol(pending, ';');
  let tokens: Token[] | undefined;
  const scanned = (): Token[] => {
    const found = bodyOf(body, context);
    if (formals.length > 0) checkInnerDefinitions(found, formals, context);
    return found;
  };
  return {
    name,
    formals,
    body: () => {
      tokens ??= scanned();
      return tokens;
    },
  };
}

/** Reads the bracketed actuals of a use, which commas divide unless they are inside brackets. */
export function takeActuals(use: Token, pending: Pending, context: Context): Token[][] {
  if (!takeSymbol(pending, '(')) return [];
  const actuals: Token[][] = [[]];
  for (let depth = 0, token = pending.pop(); token; token = pending.pop()) {
    const sign = token.kind === 'Symbol' ? token.text : '';
    if (sign === ')' && depth === 0) return actuals;
    if (sign === '(' || sign === '[') depth++;
    if (sign === ')' || sign === ']') depth--;
    if (sign === ',' && depth === 0) actuals.push([]);
    else actuals[actuals.length - 1].push(token);
  }
  return giveUp(use.span, `the arguments of the macro '${use.text}' have no ')'`, context);
}
