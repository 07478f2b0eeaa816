/** Parses CODE statements (Appendix E). */
import type { Span } from '../framework/span.ts';
import type { Identifier, Parsed } from '../languages/syntax.ts';
import type { Cursor } from './cursor.ts';
import { expression } from './expressions.ts';

const section = 'E.1';

function string(what: string, cursor: Cursor): Identifier {
  if (cursor.peek().kind !== 'String') cursor.expected(`${what}, in quotes`, { section });
  const { text, span } = cursor.next();
  return { text, span };
}

function operand(cursor: Cursor): Parsed<'operand'> {
  const { text, span } = string('a constraint', cursor);
  cursor.expect('(', section);
  const value = expression(cursor);
  cursor.expect(')', section);
  return { kind: 'Operand', span: cursor.since(span), constraint: text, value };
}

/** A colon and the list after it, either of which may be missing. */
function part<T>(cursor: Cursor, parse: () => T): T[] {
  return cursor.take(':') && cursor.peek().kind === 'String' ? cursor.commas(parse) : [];
}

/** What follows CODE. Strings side by side are joined; a semicolon between them ends a line. */
export function codeStatement(start: Span, cursor: Cursor): Parsed<'statement'> {
  cursor.expect('BEGIN', '7.5');
  let template = string('the instructions', cursor).text;
  while (cursor.peek().kind === 'String' || cursor.mark() === ';') template += cursor.next().text;
  const outputs = part(cursor, () => operand(cursor));
  const inputs = part(cursor, () => operand(cursor));
  const clobbers = part(cursor, () => string('the name of a register', cursor));
  cursor.take(';');
  cursor.expect('END', '7.5');
  return { kind: 'Code', span: cursor.since(start), template, outputs, inputs, clobbers };
}
