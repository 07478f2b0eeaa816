/** Parses statements (chapter 7). */
import type { Span } from '../framework/span.ts';
import type { Parsed } from '../languages/syntax.ts';
import { unreadable } from '../languages/text.ts';
import { adviceOn } from './advice.ts';
import { block, startsDeclaration } from './blocks.ts';
import { codeStatement } from './code.ts';
import type { Cursor } from './cursor.ts';
import { condition, expression, primary, startsType } from './expressions.ts';

type Statement = Parsed<'statement'>;

function assignmentOrCall(cursor: Cursor): Statement {
  const mark = cursor.mark();
  if (cursor.peek().kind !== 'Name' && mark !== '[' && mark !== 'BITS' && !startsType(mark)) {
    cursor.expected('a statement', { section: '7', hint: adviceOn('statement', mark) });
  }
  const target = primary(cursor);
  if (cursor.take(':=')) {
    const value = expression(cursor);
    return { kind: 'Assign', span: cursor.since(target.span), target, value };
  }
  if (cursor.mark() === '=') {
    cursor.fail("an assignment needs ':=', for '=' only compares", { section: '7.1' });
  }
  const isOperand = ['+', '-', '*', '/', unreadable].includes(cursor.mark());
  if (isOperand || (target.kind !== 'Name' && target.kind !== 'Applied')) {
    cursor.expected("':=' to make this an assignment", { section: '7.1' });
  }
  return { kind: 'Perform', span: target.span, call: target };
}

function conditionalStatement(start: Span, cursor: Cursor): Statement {
  const test = condition(cursor);
  cursor.expect('THEN', '7.9');
  let ahead = 0;
  while (cursor.mark(ahead + 1) === ':') ahead += 2;
  if (['IF', 'FOR'].includes(cursor.mark(ahead))) {
    const details = { section: '7.9', hint: 'put it between BEGIN and END' };
    const message = `only a simple statement may follow THEN, and ${cursor.mark(ahead)} is not one`;
    cursor.complain(message, details, cursor.peek(ahead).span);
  }
  const consequence = cursor.nested(() => statement(cursor));
  if (cursor.mark() === ';' && cursor.mark(1) === 'ELSE') {
    const details = { section: '7.9', hint: 'remove the semicolon' };
    cursor.complain('a semicolon ends the IF, and leaves the ELSE after it stranded', details);
    cursor.next();
  }
  const alternative = cursor.take('ELSE') ? statement(cursor) : undefined;
  return { kind: 'If', span: cursor.since(start), condition: test, consequence, alternative };
}

function forElement(cursor: Cursor): Parsed<'forElement'> {
  const value = expression(cursor);
  if (cursor.take('WHILE')) {
    const test = condition(cursor);
    return { kind: 'While', span: cursor.since(value.span), value, condition: test };
  }
  if (!cursor.take('STEP')) return { kind: 'Single', span: value.span, value };
  const step = expression(cursor);
  cursor.expect('UNTIL', '7.10');
  const limit = expression(cursor);
  return { kind: 'Step', span: cursor.since(value.span), first: value, step, limit };
}

function forStatement(start: Span, cursor: Cursor): Statement {
  const variable = primary(cursor);
  cursor.expect(':=', '7.10');
  const elements = cursor.commas(() => forElement(cursor));
  cursor.expect('DO', '7.10');
  const span = cursor.since(start);
  return { kind: 'For', span, variable, elements, body: cursor.nested(() => statement(cursor)) };
}

export function statement(cursor: Cursor): Statement {
  const { kind, span: start } = cursor.peek();
  if (kind === 'Name' && cursor.mark(1) === ':') {
    const label = cursor.identifier('3.4');
    cursor.next();
    return { kind: 'Labelled', span: start, label, statement: statement(cursor) };
  }
  if ([';', 'END', 'ELSE', ''].includes(cursor.mark())) return { kind: 'Dummy', span: start };
  if (cursor.mark() === 'BEGIN') return cursor.nested(() => block(cursor));
  if (cursor.take('IF')) return conditionalStatement(start, cursor);
  if (cursor.take('FOR')) return forStatement(start, cursor);
  if (cursor.take('CODE')) return codeStatement(start, cursor);
  if (cursor.take('GOTO')) {
    const destination = primary(cursor);
    return { kind: 'Goto', span: cursor.since(start), destination };
  }
  if (cursor.take('ANSWER')) {
    const value = expression(cursor);
    return { kind: 'Answer', span: cursor.since(start), value };
  }
  if (startsDeclaration(cursor)) {
    cursor.fail('a statement is needed here, not a declaration', {
      section: '3.1',
      hint: 'declarations come at the head of a block, after its BEGIN',
    });
  }
  return assignmentOrCall(cursor);
}
