/** Parses expressions and conditions (chapter 6). Each function is named after its rule. */
import type { LogicOperator } from '../languages/resolved.ts';
import type { Parsed } from '../languages/syntax.ts';
import { adviceOn } from './advice.ts';
import type { Cursor } from './cursor.ts';
import { decimalNumber, literal, radixNumber } from './numbers.ts';

type Expression = Parsed<'expression'>;

const typeWords = ['INTEGER', 'FIXED', 'FLOATING', 'BYTE'] as const;

export const startsType = (mark: string): boolean =>
  mark === 'LONG' || typeWords.some((word) => word === mark);

export function numberType(cursor: Cursor): Parsed<'type'> {
  const start = cursor.peek().span;
  const long = cursor.take('LONG');
  const word =
    cursor.takeAny(long ? typeWords.slice(0, 3) : typeWords) ??
    cursor.expected('INTEGER, FIXED or FLOATING', { section: '4.1' });
  const scale = word === 'FIXED' ? pair(cursor, '(', ')', '4.1') : [];
  return { kind: 'Type', span: cursor.since(start), word, long, scale };
}

/** Two expressions with a comma between, in brackets. */
export function pair(cursor: Cursor, open: string, close: string, section: string): Expression[] {
  cursor.expect(open, section);
  const first = expression(cursor);
  cursor.expect(',', section);
  return [first, closedBy(close, cursor, section)];
}

function closedBy(closer: string, cursor: Cursor, section: string): Expression {
  const inner = expression(cursor);
  cursor.expect(closer, section);
  return inner;
}

function named(cursor: Cursor): Expression {
  const { text, span } = cursor.next();
  const bracket = cursor.takeAny(['[', '(']);
  if (!bracket) return { kind: 'Name', span, text };
  const isEmpty = bracket === '(' && cursor.mark() === ')';
  const list = isEmpty ? [] : cursor.commas(() => expression(cursor));
  cursor.expect(bracket === '[' ? ']' : ')', bracket === '[' ? '6.1.1.2.1' : '7.3');
  return bracket === '['
    ? { kind: 'Indexed', span: cursor.since(span), text, subscripts: list }
    : { kind: 'Applied', span: cursor.since(span), text, actuals: list };
}

export function primary(cursor: Cursor): Expression {
  const { kind, text, span: start } = cursor.peek();
  if (kind === 'Name') return named(cursor);
  if (kind === 'Number') return decimalNumber(cursor);
  if (kind === 'Literal') return literal(cursor);
  if (kind === 'String') return { kind: 'String', span: cursor.next().span, text };
  const radix = cursor.takeAny(['OCTAL', 'HEX', 'BINARY']);
  if (radix) return radixNumber(radix, cursor);
  const type = startsType(cursor.mark()) ? numberType(cursor) : undefined;
  if (cursor.take('[')) {
    const address = closedBy(']', cursor, '6.1.1.2.1');
    return { kind: 'Anonymous', span: cursor.since(start), type, address };
  }
  if (type) cursor.expect('(', '6.1.1.2.4');
  if (type || cursor.take('(')) {
    const inner = closedBy(')', cursor, '6.1.1');
    const span = cursor.since(start);
    return type ? { kind: 'Typed', span, type, operand: inner } : { kind: 'Bracket', span, inner };
  }
  if (cursor.take('LOCATION')) {
    cursor.expect('(', '6.1.1.2.3');
    const reference = closedBy(')', cursor, '6.1.1.2.3');
    return { kind: 'Location', span: cursor.since(start), reference };
  }
  if (cursor.take('BITS')) {
    const [bits, position] = pair(cursor, '[', ']', '6.1.1.2.2');
    const operand = cursor.nested(() => primary(cursor));
    return { kind: 'Bits', span: cursor.since(start), bits, position, operand };
  }
  const hint = adviceOn('operand', cursor.mark());
  if (text === 'LITERAL') cursor.fail('LITERAL takes one character', { section: '10.3' });
  return cursor.expected('an operand', { section: '6.1.1', hint });
}

/** From the loosest binding to the tightest. */
const logicLevels: readonly (readonly LogicOperator[])[] = [
  ['DIFFER'],
  ['UNION'],
  ['MASK'],
  ['SLL', 'SRL', 'SRA'],
];

function factor(cursor: Cursor, level = 0): Expression {
  const operators = logicLevels[level];
  if (!operators) return primary(cursor);
  let left = factor(cursor, level + 1);
  for (let operator = cursor.takeAny(operators); operator; operator = cursor.takeAny(operators)) {
    const right = factor(cursor, level + 1);
    left = { kind: 'Logic', span: cursor.since(left.span), operator, left, right };
  }
  return left;
}

function chain(
  first: Expression,
  operators: readonly ('+' | '-' | '*' | '/')[],
  operand: (cursor: Cursor) => Expression,
  cursor: Cursor,
): Expression {
  let left = first;
  for (let operator = cursor.takeAny(operators); operator; operator = cursor.takeAny(operators)) {
    const right = operand(cursor);
    left = { kind: 'Arithmetic', span: cursor.since(left.span), operator, left, right };
  }
  return left;
}

const term = (cursor: Cursor): Expression => chain(factor(cursor), ['*', '/'], factor, cursor);

function simpleExpression(cursor: Cursor): Expression {
  const start = cursor.peek().span;
  const sign = cursor.takeAny(['+', '-']);
  const operand = term(cursor);
  const span = cursor.since(start);
  return chain(sign ? { kind: 'Signed', span, sign, operand } : operand, ['+', '-'], term, cursor);
}

/** An ELSE arm is not counted as nesting, so that a long chain of them is no error. */
export function expression(cursor: Cursor): Expression {
  const start = cursor.peek().span;
  if (!cursor.take('IF')) return cursor.nested(() => simpleExpression(cursor));
  const test = cursor.nested(() => condition(cursor));
  cursor.expect('THEN', '6.2');
  const consequence = cursor.nested(() => expression(cursor));
  cursor.expect('ELSE', '6.2');
  const alternative = expression(cursor);
  const span = cursor.since(start);
  return { kind: 'Conditional', span, condition: test, consequence, alternative };
}

function comparison(cursor: Cursor): Parsed<'condition'> {
  const left = simpleExpression(cursor);
  const hint = cursor.mark() === ':=' ? "write '=' to compare" : 'Coral has no truth values';
  const operator =
    cursor.takeAny(['<', '<=', '=', '>=', '>', '<>']) ??
    cursor.expected('a comparison such as = or <', { section: '6.2.1', hint });
  const right = simpleExpression(cursor);
  return { kind: 'Compare', span: cursor.since(left.span), operator, left, right };
}

function subcondition(cursor: Cursor): Parsed<'condition'> {
  let left = comparison(cursor);
  while (cursor.take('AND')) {
    const right = comparison(cursor);
    left = { kind: 'And', span: cursor.since(left.span), left, right };
  }
  return left;
}

export function condition(cursor: Cursor): Parsed<'condition'> {
  let left = subcondition(cursor);
  while (cursor.take('OR')) {
    const right = subcondition(cursor);
    left = { kind: 'Or', span: cursor.since(left.span), left, right };
  }
  return left;
}
