/** Parses blocks (§3.1), which is where the parser recovers from an error. */
import type { Span } from '../framework/span.ts';
import type { Parsed } from '../languages/syntax.ts';
import type { Token } from '../languages/text.ts';
import { type Cursor, describe } from './cursor.ts';
import { constantDec, numberDec, overlayDec, tableDec } from './data.ts';
import { expression, numberType, startsType } from './expressions.ts';
import { parameterSpecList } from './parameters.ts';
import { statement } from './statements.ts';

type Declaration = Parsed<'declaration'>;
type Statement = Parsed<'statement'>;

const declarers = ['TABLE', 'OVERLAY', 'SWITCH', 'CONSTANT', 'PROCEDURE', 'RECURSIVE', 'ARRAY'];

/** A numeric type also starts a statement, if it is that of an anonymous reference. */
function startsDeclaration(cursor: Cursor): boolean {
  if (!startsType(cursor.mark())) return declarers.includes(cursor.mark());
  let ahead = cursor.mark() === 'LONG' ? 1 : 0;
  if (cursor.mark(ahead) === 'FIXED') {
    while (![')', ';', ''].includes(cursor.mark(ahead))) ahead++;
  }
  return cursor.mark(ahead + 1) !== '[';
}

function procedureDec(
  start: Span,
  result: Parsed<'type'> | undefined,
  cursor: Cursor,
): Declaration {
  const recursive = cursor.take('RECURSIVE');
  cursor.take('PROCEDURE');
  const name = cursor.identifier('8.2');
  const formals = parameterSpecList(cursor);
  const span = cursor.since(start);
  if (!cursor.take(';')) cursor.complain("expected ';' after the heading", { section: '8' });
  const body = cursor.nested(() => recoveringStatement(cursor));
  return { kind: 'Procedure', span, name, recursive, result, formals, body };
}

function dec(cursor: Cursor): Declaration {
  const { span } = cursor.peek();
  if (cursor.take('TABLE')) return tableDec(span, cursor);
  if (cursor.take('OVERLAY')) return overlayDec(span, cursor);
  if (cursor.take('CONSTANT')) return constantDec(span, cursor);
  if (cursor.take('SWITCH')) {
    const name = cursor.identifier('5');
    cursor.expect(':=', '5');
    const labels = cursor.commas(() => cursor.identifier('5'));
    return { kind: 'Switch', span: cursor.since(span), name, labels };
  }
  const isHeading = (): boolean => ['PROCEDURE', 'RECURSIVE'].includes(cursor.mark());
  if (isHeading()) return procedureDec(span, undefined, cursor);
  const type = numberType(cursor);
  return isHeading() ? procedureDec(span, type, cursor) : numberDec(type, cursor);
}

export function garbled(symbols: readonly Token[], cursor: Cursor): Declaration {
  const names = symbols.filter(({ kind }) => kind === 'Name').map(({ text }) => text);
  return { kind: 'Garbled', span: (symbols[0] ?? cursor.peek()).span, names };
}

function recoveringStatement(cursor: Cursor): Statement {
  const { span } = cursor.peek();
  return cursor.recovering(
    'END',
    () => statement(cursor),
    (symbols) => {
      const labels = symbols.filter((t, i) => t.kind === 'Name' && symbols[i + 1]?.text === ':');
      return { kind: 'Skipped', span, labels: labels.map(({ text, span }) => ({ text, span })) };
    },
  );
}

/** Explains what stands where a semicolon should, and steps over as much as will help. */
function missingSemicolon(cursor: Cursor): void {
  const [last, next] = [cursor.peek(-1), cursor.peek()];
  const between = last.span.file.text.slice(last.span.end, next.span.start);
  const swallowed = last.text === 'END' && /\w[\w ]*/.exec(between)?.[0].trim();
  const lastText = last.span.file.text.slice(last.span.start, last.span.end);
  const hint = swallowed
    ? `'${swallowed}' was taken as a comment on the END: put a semicolon after that END`
    : last.kind === 'Name' && lastText.includes('\n')
      ? `without one, '${last.text}' reads as a single name, though it spans two lines`
      : undefined;
  const message = `expected a semicolon (';') or END before ${describe(next)}`;
  cursor.complain(message, { section: '7.6', hint });
  if (cursor.take('ELSE') || next.kind === 'Name' || next.kind === 'Keyword') return;
  const rest = (): unknown => (cursor.take(':=') ? expression(cursor) : cursor.fail(message, {}));
  cursor.recovering('END', rest, () => undefined);
}

export function block(cursor: Cursor): Statement {
  const start = cursor.next().span;
  const declarations: Declaration[] = [];
  const body: Statement[] = [];
  while (!['END', 'FINISH', ''].includes(cursor.mark())) {
    if (cursor.take(';')) continue;
    if (startsDeclaration(cursor)) {
      if (body.length > 0) {
        cursor.complain('a declaration cannot follow a statement', {
          section: '3.1',
          hint: 'move it to the head of the block, or open a new block with BEGIN',
        });
      }
      const instead = (symbols: readonly Token[]): Declaration => garbled(symbols, cursor);
      declarations.push(cursor.recovering('END', () => dec(cursor), instead));
    } else body.push(recoveringStatement(cursor));
    if (![';', 'END', 'FINISH', ''].includes(cursor.mark())) missingSemicolon(cursor);
  }
  if (!cursor.take('END')) cursor.complain('this BEGIN has no END', { section: '3.1' }, start);
  return { kind: 'Begin', span: cursor.since(start), declarations, body };
}
