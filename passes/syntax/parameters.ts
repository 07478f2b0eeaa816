/** Parses parameter specifications (§8.3), which communicators use too. */
import type { Span } from '../framework/span.ts';
import type { Identifier, Parsed } from '../languages/syntax.ts';
import type { Cursor } from './cursor.ts';
import { tableDec } from './data.ts';
import { numberType, startsType } from './expressions.ts';

type Parameter = Parsed<'parameter'>;

const section = '8.3';

export function parameter(
  span: Span,
  mode: Parameter['mode'],
  type: Parsed<'type'> | undefined,
  names: readonly Identifier[] = [],
): Parameter {
  return { kind: 'Parameter', span, mode, names, type, parameters: [], table: undefined };
}

const typeIfAny = (cursor: Cursor): Parsed<'type'> | undefined =>
  startsType(cursor.mark()) ? numberType(cursor) : undefined;

/** A specification may copy its heading's RECURSIVE, which makes no difference to a caller. */
export function takeProcedureWords(cursor: Cursor): boolean {
  const recursive = cursor.take('RECURSIVE');
  return cursor.take('PROCEDURE') || recursive;
}

/** The words that come before a parameter's name. */
function specifier(cursor: Cursor): Parameter {
  const { span } = cursor.peek();
  if (cursor.take('VALUE')) return parameter(span, 'value', typeIfAny(cursor));
  if (cursor.take('LOCATION')) return parameter(span, 'location', typeIfAny(cursor));
  if (cursor.take('LABEL')) return parameter(span, 'label', undefined);
  if (cursor.take('SWITCH')) return parameter(span, 'switch', undefined);
  if (cursor.take('TABLE')) return parameter(span, 'table', undefined);
  const type = typeIfAny(cursor);
  if (takeProcedureWords(cursor)) return parameter(span, 'procedure', type);
  if (type && cursor.take('ARRAY')) return parameter(span, 'array', type);
  const hint = type && 'a number is passed by VALUE or by LOCATION: write one before the type';
  return cursor.expected('a parameter specification', { section, hint });
}

/**
 * The bracketed Typelist after a procedure's name, if it has one. Real programs also put names
 * and semicolons in it, as in a heading; the names are ignored.
 */
export function typeList(cursor: Cursor): Parameter[] {
  if (!cursor.take('(')) return [];
  const list: Parameter[] = [];
  while (cursor.mark() !== ')') {
    const repeats = cursor.peek().kind === 'Name' && list.at(-1);
    const entry = repeats || specifier(cursor);
    if (cursor.peek().kind === 'Name') cursor.next();
    if (cursor.take(':')) cursor.identifier(section);
    if (entry.mode === 'procedure') cursor.nested(() => typeList(cursor));
    list.push(entry);
    if (!cursor.takeAny([',', ';'])) break;
  }
  cursor.expect(')', '8.3.4');
  return list;
}

function parameterSpec(cursor: Cursor): Parameter[] {
  const spec = specifier(cursor);
  if (spec.mode === 'table') return [{ ...spec, table: tableDec(spec.span, cursor) }];
  return cursor.commas(() => {
    if (cursor.mark(-1) === ',' && cursor.peek().kind === 'Keyword') {
      cursor.fail('a semicolon, not a comma, comes before the next specification', {
        section: '8.2',
      });
    }
    const name = cursor.identifier(section);
    const isPair = !spec.type && (spec.mode === 'value' || spec.mode === 'location');
    if (isPair && !cursor.take(':')) {
      cursor.fail(`the parameter '${name.text}' needs a type, such as INTEGER`, { section });
    }
    const names = isPair ? [name, cursor.identifier('8.3.5')] : [name];
    const parameters = spec.mode === 'procedure' ? typeList(cursor) : [];
    return { ...spec, span: name.span, names, parameters };
  });
}

/** The formal parameters of a procedure heading, if it has any. */
export function parameterSpecList(cursor: Cursor): Parameter[] {
  if (!cursor.take('(')) return [];
  const specs = [];
  do {
    if (![';', ')'].includes(cursor.mark())) specs.push(parameterSpec(cursor));
  } while (cursor.take(';'));
  cursor.expect(')', '8.2');
  return specs.flat();
}
