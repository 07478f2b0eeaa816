/** Reading macro definitions and macro uses from a stream of symbols (§11.2.5). */
import { type Context, GiveUp } from '../framework/context.ts';
import type { Kind } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import type { Token, Tokens } from '../languages/text.ts';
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

export function takeName(after: Token, pending: Pending, context: Context): Token {
  const name = pending.pop();
  if (name?.kind === 'Name') return name;
  return giveUp((name ?? after).span, `expected a name in this ${after.text}`, context);
}

function lazyBody(token: Kind<typeof Tokens, 'Body'>, context: Context): Macro['body'] {
  const span = { ...token.span, start: token.span.start + 1 };
  const reading = { ...token, span, inMacro: true };
  let tokens: Token[] | undefined;
  return () => {
    tokens ??= tokensOf({ ...reading, text: withoutComments(reading, context) }, context);
    return tokens;
  };
}

/** Reads what follows DEFINE. */
export function takeDefinition(define: Token, pending: Pending, context: Context): Macro {
  const name = takeName(define, pending, context);
  const formals: string[] = [];
  if (takeSymbol(pending, '(')) {
    do {
      const formal = takeName(define, pending, context);
      const key = significant(formal.text, context);
      if (formals.includes(key)) giveUp(formal.span, `'${key}' is a parameter twice`, context);
      formals.push(key);
    } while (takeSymbol(pending, ','));
    if (!takeSymbol(pending, ')')) giveUp(name.span, "expected ')' after the parameters", context);
  }
  const body = pending.pop();
  if (body?.kind !== 'Body') {
    giveUp((body ?? name).span, `expected the body of '${name.text}', in quotes`, context);
  }
  takeSymbol(pending, ';');
  return { name, formals, body: lazyBody(body, context) };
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
