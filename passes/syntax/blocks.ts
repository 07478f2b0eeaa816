/** Parses blocks (§3.1), which is where the parser recovers from an error. */
import { lineText, position, type Span } from '../framework/span.ts';
import type { Parsed } from '../languages/syntax.ts';
import { type Token, unreadable } from '../languages/text.ts';
import { adviceOnSemicolon, onOneLine } from './advice.ts';
import { type Cursor, describe } from './cursor.ts';
import { constantDec, numberDec, overlayDec, tableDec } from './data.ts';
import { expression, numberType, startsType } from './expressions.ts';
import { parameterSpecList } from './parameters.ts';
import { statement } from './statements.ts';

type Declaration = Parsed<'declaration'>;
type Statement = Parsed<'statement'>;

const headingWords = ['PROCEDURE', 'RECURSIVE'];
const communicators = ['COMMON', 'EXTERNAL', 'ABSOLUTE', 'LIBRARY'];
const declarers = [
  'TABLE',
  'OVERLAY',
  'SWITCH',
  'CONSTANT',
  'ARRAY',
  ...headingWords,
  ...communicators,
];

/** A numeric type also starts a statement, if it is that of an anonymous reference. */
export function startsDeclaration(cursor: Cursor): boolean {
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
  if (startsType(cursor.mark())) {
    cursor.fail("a procedure's type comes first, as in INTEGER RECURSIVE f", { section: '8' });
  }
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
  if (communicators.includes(cursor.mark())) {
    cursor.fail('a communicator belongs outside the segments, before BEGIN', { section: '2.2' });
  }
  if (cursor.take('TABLE')) return tableDec(span, cursor);
  if (cursor.take('OVERLAY')) return overlayDec(span, cursor);
  if (cursor.take('CONSTANT')) return constantDec(span, cursor);
  if (cursor.take('SWITCH')) {
    const name = cursor.identifier('5');
    cursor.expect(':=', '5');
    const labels = cursor.commas(() => cursor.identifier('5'));
    return { kind: 'Switch', span: cursor.since(span), name, labels };
  }
  const isHeading = (): boolean => headingWords.includes(cursor.mark());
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

/** When a heading cannot be read, its body is passed over too, since its names would mislead. */
function recoveringDec(cursor: Cursor): Declaration {
  return cursor.recovering(
    'END',
    () => dec(cursor),
    (symbols) => {
      const first = symbols.find(
        ({ kind, text }) => kind === 'Keyword' && declarers.includes(text),
      );
      if (first && headingWords.includes(first.text)) {
        cursor.take(';');
        recoveringStatement(cursor);
      }
      return garbled(symbols, cursor);
    },
  );
}

/** Explains what stands where a semicolon should, and steps over as much as will help. */
function missingSemicolon(cursor: Cursor): void {
  const [last, next] = [cursor.peek(-1), cursor.peek()];
  const message = `expected a semicolon (';') or END before ${describe(next)}`;
  cursor.complain(message, { section: '7.6', hint: adviceOnSemicolon(last, next) });
  // A word on a new line is likely to start something. On this line, it may be part of the mistake.
  const isPart = onOneLine(last, next) && [';', ',', ')', ':='].includes(cursor.mark(1));
  if (cursor.take('ELSE') || (['Name', 'Keyword'].includes(next.kind) && !isPart)) return;
  const rest = (): unknown => (cursor.take(':=') ? expression(cursor) : cursor.fail(message, {}));
  cursor.recovering('END', rest, () => undefined);
}

function indentation(span: Span): number {
  const { line } = position(span);
  return lineText(span.file, line).search(/\S/);
}

/** A missing END shows only at the end of the file, but the layout tells where it belongs. */
function takeEnd(begin: Span, cursor: Cursor): void {
  const { span: end } = cursor.peek();
  if (cursor.take('END')) {
    if (indentation(end) < indentation(begin)) cursor.misaligned ??= begin;
    return;
  }
  const suspect = { span: cursor.misaligned ?? begin, message: 'this BEGIN seems to have no END' };
  const message = `expected END, but found ${describe(cursor.peek())}: an END is missing`;
  cursor.complain(message, { section: '3.1', notes: [suspect] });
}

export function block(cursor: Cursor): Statement {
  const start = cursor.next().span;
  const declarations: Declaration[] = [];
  const body: Statement[] = [];
  let followsStatement = false;
  while (!['END', 'FINISH', ''].includes(cursor.mark())) {
    if (cursor.take(';')) continue;
    if (startsDeclaration(cursor) || (cursor.mark() === unreadable && body.length === 0)) {
      if (followsStatement) {
        cursor.complain('a declaration cannot follow a statement', {
          section: '3.1',
          hint: 'move it to the head of the block, or open a new block with BEGIN',
        });
      }
      declarations.push(recoveringDec(cursor));
      followsStatement = false;
    } else {
      body.push(recoveringStatement(cursor));
      followsStatement ||= body.at(-1)?.kind !== 'Skipped';
    }
    if (![';', 'END', 'FINISH', ''].includes(cursor.mark())) missingSemicolon(cursor);
  }
  takeEnd(start, cursor);
  return { kind: 'Begin', span: cursor.since(start), declarations, body };
}
