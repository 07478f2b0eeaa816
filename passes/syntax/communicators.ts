/** Parses communicators (chapter 9). */
import type { Communicator, Parsed } from '../languages/syntax.ts';
import { garbled } from './blocks.ts';
import type { Cursor } from './cursor.ts';
import { constantDec, link, numberDec, overlayDec, tableDec } from './data.ts';
import { numberType, startsType } from './expressions.ts';
import { parameter, takeProcedureWords, typeList } from './parameters.ts';

type Declaration = Parsed<'declaration'>;

const section = '9.1';

function specifications(
  mode: 'label' | 'switch' | 'procedure',
  type: Parsed<'type'> | undefined,
  cursor: Cursor,
): Declaration[] {
  return cursor.commas(() => {
    const name = cursor.identifier(section);
    const before = link(cursor);
    const parameters = mode === 'procedure' ? typeList(cursor) : [];
    const specified = { ...parameter(name.span, mode, type, [name]), parameters };
    const place = before ?? link(cursor);
    return { kind: 'Specification', span: name.span, parameter: specified, link: place };
  });
}

function commonItem(cursor: Cursor): Declaration[] {
  const { span } = cursor.peek();
  if (cursor.take('TABLE')) return [tableDec(span, cursor)];
  if (cursor.take('OVERLAY')) return [overlayDec(span, cursor)];
  if (cursor.take('CONSTANT')) return [constantDec(span, cursor)];
  if (cursor.take('LABEL')) return specifications('label', undefined, cursor);
  if (cursor.take('SWITCH')) return specifications('switch', undefined, cursor);
  const type = startsType(cursor.mark()) ? numberType(cursor) : undefined;
  if (takeProcedureWords(cursor)) return specifications('procedure', type, cursor);
  if (type) return [numberDec(type, cursor)];
  return cursor.expected('a declaration or specification', { section });
}

/** What follows COMMON, EXTERNAL or ABSOLUTE. */
export function communicator(word: Communicator, cursor: Cursor): Parsed<'part'> {
  const start = cursor.peek(-1).span;
  if (cursor.peek().kind === 'Name') cursor.next();
  cursor.expect('(', section);
  const items: Declaration[][] = [];
  do {
    if ([';', ')'].includes(cursor.mark())) continue;
    const item = (): Declaration[] => {
      const parsed = commonItem(cursor);
      if (![';', ')'].includes(cursor.mark())) cursor.expected("';' or ')'", { section });
      return parsed;
    };
    items.push(cursor.recovering(')', item, (symbols) => [garbled(symbols, cursor)]));
  } while (cursor.take(';'));
  if (!cursor.take(')')) cursor.complain(`this ${word} has no ')'`, { section }, start);
  return { kind: 'Communicator', span: cursor.since(start), word, items: items.flat() };
}
