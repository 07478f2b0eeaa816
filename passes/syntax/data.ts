/** Parses data declarations (chapter 4). */
import type { Span } from '../framework/span.ts';
import type { Parsed } from '../languages/syntax.ts';
import { limits } from '../limits.ts';
import type { Cursor } from './cursor.ts';
import { expression, numberType, pair, primary, startsType } from './expressions.ts';
import { decimalNumber, radixNumber } from './numbers.ts';

type Expression = Parsed<'expression'>;

const listEnders = [',', ';', ')', ']', 'END'];

/** The address or link name after a `/`. A bracket after it is not a subscript or a call. */
export function link(cursor: Cursor): Expression | undefined {
  if (!cursor.take('/')) return undefined;
  const { kind, text, span } = cursor.peek();
  if (kind === 'Number') return decimalNumber(cursor);
  if (kind === 'Name' || kind === 'String') return cursor.next() && { kind, span, text };
  const radix = cursor.takeAny(['OCTAL', 'HEX', 'BINARY']);
  return radix ? radixNumber(radix, cursor) : cursor.expected('an address', { section: '9.4' });
}

function item(cursor: Cursor): Parsed<'item'> {
  const name = cursor.identifier('4.2');
  return { kind: 'Item', span: name.span, name, bounds: [], link: link(cursor) };
}

function sizeList(cursor: Cursor): Expression[] {
  cursor.expect('[', '4.3');
  const bounds = cursor.commas(() => {
    const lower = expression(cursor);
    cursor.expect(':', '4.3');
    return [lower, expression(cursor)];
  });
  if (bounds.length > 2) cursor.complain('an array has one or two dimensions', { section: '4.3' });
  cursor.expect(']', '4.3');
  return bounds.slice(0, 2).flat();
}

function arrayItem(cursor: Cursor): Parsed<'item'>[] {
  const items = cursor.commas(() => item(cursor));
  const bounds = sizeList(cursor);
  const after = link(cursor);
  return items.map((each) => ({ ...each, bounds, link: each.link ?? after }));
}

/** A bracket opens a group, unless it starts an expression such as `(n + 1) * 2`. */
function opensGroup(cursor: Cursor): boolean {
  if (cursor.mark() !== '(') return false;
  let ahead = 1;
  for (let depth = 1; depth > 0; ahead++) {
    const mark = cursor.mark(ahead);
    if ([',', ';', ''].includes(mark) || ahead > limits.nesting) return true;
    depth += mark === '(' ? 1 : mark === ')' ? -1 : 0;
  }
  return listEnders.includes(cursor.mark(ahead));
}

/** Brackets in the list only group, and are dropped (§4.6.1). */
function constantList(cursor: Cursor): Expression[] {
  const group = (): Expression[] => {
    const { span } = cursor.peek();
    if (listEnders.includes(cursor.mark())) return [{ kind: 'Void', span }];
    if (!opensGroup(cursor)) return [expression(cursor)];
    cursor.next();
    const inner = cursor.nested(() => constantList(cursor));
    cursor.expect(')', '4.6.1');
    return inner;
  };
  return cursor.commas(group).flat();
}

/** What follows the numeric type in a declaration of numbers or arrays. */
export function numberDec(type: Parsed<'type'>, cursor: Cursor): Parsed<'declaration'> {
  const items = cursor.take('ARRAY')
    ? cursor.commas(() => arrayItem(cursor)).flat()
    : cursor.commas(() => item(cursor));
  if (cursor.mark() === '[') {
    cursor.fail('only an array has bounds', { section: '4.3', hint: 'write ARRAY after the type' });
  }
  const preset = cursor.take(':=');
  const presets = preset ? constantList(cursor) : [];
  if (cursor.mark() === ':=') {
    cursor.fail('presets come after all the names, as in a, b := 1, 2', { section: '4.6.1' });
  }
  return { kind: 'Numbers', span: cursor.since(type.span), type, items, preset, presets };
}

/** A signed integer. It stops short of any operator, as the word position needs. */
function signedInteger(cursor: Cursor): Expression {
  const { span } = cursor.peek();
  const sign = cursor.takeAny(['+', '-']);
  return sign ? { kind: 'Signed', span, sign, operand: primary(cursor) } : primary(cursor);
}

function elementDec(cursor: Cursor): Parsed<'element'> {
  const name = cursor.identifier('4.4.2');
  if (startsType(cursor.mark())) {
    const [type, word] = [numberType(cursor), signedInteger(cursor)];
    return { kind: 'WholeWord', span: cursor.since(name.span), name, type, word };
  }
  const unsigned = cursor.take('UNSIGNED');
  cursor.expect('(', '4.4.2.2');
  const scale = [expression(cursor), ...(cursor.take(',') ? [expression(cursor)] : [])];
  cursor.expect(')', '4.4.2.2');
  const word = signedInteger(cursor);
  if (!cursor.take('BIT')) cursor.expect(',', '4.4.2');
  const bit = signedInteger(cursor);
  return { kind: 'PartWord', span: cursor.since(name.span), name, unsigned, scale, word, bit };
}

/** What follows TABLE. */
export function tableDec(start: Span, cursor: Cursor): Parsed<'declaration'> {
  const named = item(cursor);
  const [width, length] = pair(cursor, '[', ']', '4.4.1');
  cursor.expect('[', '4.4.1');
  const elements = [];
  do {
    if (![';', ']', 'PRESET'].includes(cursor.mark())) elements.push(elementDec(cursor));
  } while (cursor.take(';'));
  const byElement = cursor.take('PRESET');
  const elementPresets = byElement ? constantList(cursor) : [];
  while (cursor.mark() === ';' && [';', ']'].includes(cursor.mark(1))) cursor.next();
  cursor.expect(']', '4.4.1');
  if (byElement && cursor.mark() === ':=') {
    cursor.fail('a table is preset by elements or by words, not both', { section: '4.6.2' });
  }
  const byWord = cursor.take(':=');
  const presets = byWord ? constantList(cursor) : elementPresets;
  const [span, preset] = [cursor.since(start), byElement || byWord];
  return { kind: 'Table', span, item: named, width, length, elements, preset, byElement, presets };
}

/** What follows OVERLAY. */
export function overlayDec(start: Span, cursor: Cursor): Parsed<'declaration'> {
  const bracketed = cursor.take('(');
  const base = cursor.identifier('4.8');
  const index = cursor.take('[') ? expression(cursor) : undefined;
  if (index) cursor.expect(']', '4.8');
  if (bracketed) cursor.expect(')', '4.8');
  cursor.expect('WITH', '4.8');
  const { span } = cursor.peek();
  const data = cursor.take('TABLE')
    ? tableDec(span, cursor)
    : numberDec(numberType(cursor), cursor);
  return { kind: 'Overlay', span: cursor.since(start), base, index, data };
}

/** What follows CONSTANT. */
export function constantDec(start: Span, cursor: Cursor): Parsed<'declaration'> {
  const name = cursor.identifier('D.2');
  cursor.expect(':=', 'D.2');
  const value = expression(cursor);
  return { kind: 'Constant', span: cursor.since(start), name, value };
}
