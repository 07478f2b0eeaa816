/** Resolves the shape and elements of a table (§4.4). */
import type { Item, TableElement } from '../languages/declarations.ts';
import { integerType, longType, type NumberType } from '../languages/numbers.ts';
import type { Parsed } from '../languages/syntax.ts';
import { limits } from '../limits.ts';
import { needExtension } from '../text/extensions.ts';
import { wordsOf } from './references.ts';
import type { Resolver } from './resolver.ts';
import { fractionBits, integerIn, numberType } from './sizes.ts';

export type ParsedTable = Extract<Parsed<'declaration'>, { kind: 'Table' }>;

const mostWords = limits.dataBytes / 4;
const section = '4.4.2';

function element(node: Parsed<'element'>, resolver: Resolver): TableElement {
  const range = { what: 'a word position', least: -mostWords, most: mostWords, section };
  const [name, word] = [node.name.text, integerIn(node.word, range, resolver) ?? 0];
  if (node.kind === 'WholeWord') {
    const type = numberType(node.type, resolver);
    if (type.bits !== 8) return { name, type, word };
    return { name, type: integerType, word, part: { position: 0, bits: 8, signed: true } };
  }
  const bitRange = { what: 'a bit position', least: 0, most: 31, section };
  const position = integerIn(node.bit, bitRange, resolver) ?? 0;
  const sizeRange = { what: 'the size of this field', least: 1, most: 64 - position, section };
  const bits = integerIn(node.scale[0], sizeRange, resolver) ?? 1;
  if (position + bits > 32) {
    needExtension('wide-fields', 'a field that runs past bit 31', node.span, resolver.context);
  }
  const total = Math.min(64, node.unsigned ? bits + 1 : bits);
  const fraction = node.scale[1] && fractionBits(node.scale[1], resolver);
  const whole = bits > 32 ? longType : integerType;
  const type: NumberType =
    fraction === undefined ? whole : { kind: 'fixed', bits: total > 32 ? 64 : 32, total, fraction };
  return { name, type, word, part: { position, bits, signed: !node.unsigned } };
}

export type TableItem = Item & Required<Pick<Item, 'table'>>;

export function tableItem(name: string, node: ParsedTable, resolver: Resolver): TableItem {
  const size = (count: Parsed<'expression'>, what: string): number =>
    integerIn(count, { what, least: 1, most: mostWords, section: '4.4.1' }, resolver) ?? 1;
  const width = size(node.width, "a table's width");
  const length = size(node.length, "a table's length");
  const elements = node.elements.map((each) => element(each, resolver));
  const table = { width, length, elements };
  return { name, type: integerType, bounds: wordsOf(table), table };
}

export function declareElements(node: ParsedTable, item: TableItem, resolver: Resolver): void {
  const { width, length, elements } = item.table;
  node.elements.forEach(({ name }, i) => {
    const found = { table: item.name, shape: { width, length }, element: elements[i] };
    resolver.scopes.declare(name, { is: 'table element', ...found });
  });
}
