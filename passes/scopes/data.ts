/** Resolves data declarations (chapter 4). */
import type { Bounds, Item, Storage } from '../languages/declarations.ts';
import type { NumberType, Rational } from '../languages/numbers.ts';
import type { Identifier, Parsed } from '../languages/syntax.ts';
import { limits } from '../limits.ts';
import { bytesOf, countOf } from '../storage/sizes.ts';
import { checkFitsLong, constantValue } from './constants.ts';
import { lookUp, misuse, type Resolver } from './resolver.ts';
import type { Home, Meaning, OutForm } from './scopes.ts';
import { integerIn, numberType } from './sizes.ts';
import { characters, hasEscapes } from './strings.ts';
import { declareElements, tableItem } from './tables.ts';

type Declaration = Parsed<'declaration'>;
export type DataDec = Extract<Declaration, { kind: 'Numbers' | 'Table' }>;
type Data = OutForm<'Data'>;

/** Gives an item the name that it has in the resolved program. */
export type Namer = (item: Parsed<'item'>) => string;

export const itemsOf = (node: DataDec): readonly Parsed<'item'>[] =>
  node.kind === 'Table' ? [node.item] : node.items;

const anyInteger = { least: -(2 ** 31), most: 2 ** 31 - 1, section: '4.3' };

function boundsOf({ bounds }: Parsed<'item'>, resolver: Resolver): Bounds[] {
  const values = bounds.map((each) =>
    integerIn(each, { ...anyInteger, what: 'a bound' }, resolver),
  );
  return [0, 2].slice(0, bounds.length / 2).map((i) => {
    const [lower, upper] = [values[i] ?? 0, values[i + 1] ?? values[i] ?? 0];
    if (lower <= upper || values[i] === undefined) return { lower, upper: Math.max(lower, upper) };
    const message = `the lower bound, ${lower}, is above the upper bound, ${upper}`;
    resolver.context.error(bounds[i].span, message, { section: '4.3' });
    return { lower: upper, upper: lower };
  });
}

function presetValue(
  node: Parsed<'expression'>,
  type: NumberType,
  resolver: Resolver,
): Rational | undefined {
  const constant = constantValue(node, resolver);
  if (!constant) return undefined;
  if (type.kind !== 'floating') checkFitsLong(constant, node, resolver);
  const negativeZero =
    constant.value.numerator === 0n && node.kind === 'Signed' && node.sign === '-';
  return negativeZero ? { ...constant.value, negativeZero } : constant.value;
}

/** `isSized` is false if a bound had an error, so that the room for presets is not known. */
function presetsOf(
  node: DataDec,
  items: readonly Item[],
  isSized: boolean,
  resolver: Resolver,
): Data['presets'] {
  const { error } = resolver.context;
  if (node.preset && resolver.presetBar) {
    error(node.span, `data declared ${resolver.presetBar} cannot be preset`, {
      hint: 'assign to it instead, or declare it further out',
      section: '4.6',
    });
  }
  const [{ type, table }] = items;
  const slots = table && node.kind === 'Table' && node.byElement ? table.elements : undefined;
  const presets = node.presets.flatMap((preset, i): (Rational | undefined)[] => {
    if (preset.kind === 'Void') return [undefined];
    if (preset.kind !== 'String' || type.bits !== 8) {
      return [presetValue(preset, slots?.[i % slots.length]?.type ?? type, resolver)];
    }
    const bytes = characters(preset.text, hasEscapes(resolver));
    return bytes.map((byte) => ({ numerator: BigInt(byte), denominator: 1n }));
  });
  const given = presets.findLastIndex(Boolean) + 1;
  const room =
    table && slots
      ? table.length * slots.length
      : items.reduce((sum, item) => sum + countOf(item), 0);
  if (given > room && isSized) {
    error(node.span, `too many preset values: ${given}, with room for ${room}`, {
      section: '4.6.1',
    });
  }
  return presets.slice(0, Math.min(given, room));
}

/** The declaration's node. Its names are not yet in scope: see `declareItems`. */
export function data(node: DataDec, storage: Storage, namer: Namer, resolver: Resolver): Data {
  const reported = resolver.context.diagnostics.length;
  const type = node.kind === 'Numbers' ? numberType(node.type, resolver) : undefined;
  const items = itemsOf(node).flatMap((item): Item[] => {
    if (node.kind === 'Table') return [tableItem(namer(item), node, resolver)];
    return type ? [{ name: namer(item), type, bounds: boundsOf(item, resolver) }] : [];
  });
  const isSized = resolver.context.diagnostics.length === reported;
  const { span } = node;
  const size = items.reduce((sum, item) => sum + bytesOf(item), 0);
  const reach = size + (storage.kind === 'overlay' ? Math.abs(storage.offset) : 0);
  const isCounted = storage.kind !== 'local' && storage.kind !== 'overlay';
  if (reach + (isCounted ? resolver.totals.staticBytes : 0) > limits.dataBytes) {
    resolver.context.error(span, `this data passes the limit of ${limits.dataBytes >> 20} MiB`);
  } else if (isCounted) resolver.totals.staticBytes += size;
  const byElement = node.kind === 'Table' && node.byElement;
  return {
    kind: 'Data',
    span,
    items,
    storage,
    presets: presetsOf(node, items, isSized, resolver),
    byElement,
  };
}

export function declareItems(node: DataDec, { items }: Data, home: Home, resolver: Resolver): void {
  itemsOf(node).forEach((parsed, i) => {
    const { name, type, bounds, table } = items[i];
    const shape = table && { width: table.width, length: table.length };
    const meaning: Meaning = shape
      ? { is: 'table', name, home, shape }
      : bounds.length > 0
        ? { is: 'array', name, home, type, bounds }
        : { is: 'variable', name, home, type, form: 'Variable' };
    resolver.scopes.declare(parsed.name, meaning);
    if (table && node.kind === 'Table') declareElements(node, { ...items[i], table }, resolver);
  });
}

/** Where an overlay starts, and the declaration that owns that storage (§4.8). */
function overlayBase(
  base: Identifier,
  index: Parsed<'expression'> | undefined,
  resolver: Resolver,
): { storage: Storage; home: Home } | undefined {
  const meaning = lookUp(base, resolver);
  const isData = meaning.is === 'variable' || meaning.is === 'array' || meaning.is === 'table';
  const bounds = meaning.is === 'array' ? meaning.bounds : undefined;
  if (isData && !meaning.home) {
    const complaint = "but its storage is the caller's, so it cannot be overlaid";
    return misuse(base, meaning, complaint, '4.8', resolver);
  }
  if (!isData || !meaning.home || bounds?.length === 2) {
    const allowed = 'a simple variable, a one-dimensional array or a table';
    return misuse(base, meaning, `but the base of an overlay must be ${allowed}`, '4.8', resolver);
  }
  if (meaning.is === 'variable' && index) {
    return misuse(base, meaning, 'not an array, so it takes no subscript', '4.8', resolver);
  }
  const element = index && integerIn(index, { ...anyInteger, what: 'an index' }, resolver);
  const size = meaning.is === 'table' ? 4 : meaning.type.bits / 8;
  const offset = ((element ?? 0) - (bounds?.[0].lower ?? 0)) * size;
  resolver.overlaid.add(meaning.name);
  return { storage: { kind: 'overlay', base: meaning.name, offset }, home: meaning.home };
}

/** Resolves any data declaration, an overlay too, as `storage` unless it is an overlay. */
export function dataOrOverlay(
  node: Extract<Declaration, { kind: 'Numbers' | 'Table' | 'Overlay' }>,
  storage: Storage,
  namer: Namer,
  resolver: Resolver,
): { parsed: DataDec; resolved: Data; home: Home } | undefined {
  const parsed = node.kind === 'Overlay' ? node.data : node;
  if (parsed.kind !== 'Numbers' && parsed.kind !== 'Table') return undefined;
  const base = node.kind === 'Overlay' ? overlayBase(node.base, node.index, resolver) : undefined;
  const resolved = data(parsed, base?.storage ?? storage, namer, resolver);
  const home: Home = base?.home ?? resolved;
  if (parsed.preset && !('items' in home)) {
    resolver.context.error(parsed.span, 'a parameter cannot be preset', { section: '8.3.1' });
  }
  if (parsed.preset && home.storage.kind === 'local') home.storage = { kind: 'static' };
  if (parsed.preset && (home.storage.kind === 'external' || home.storage.kind === 'absolute')) {
    const message = 'EXTERNAL and ABSOLUTE data belong to others, and cannot be preset';
    resolver.context.error(parsed.span, message, { section: '4.6' });
  }
  return { parsed, resolved, home };
}
