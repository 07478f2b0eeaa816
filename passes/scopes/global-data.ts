/** Resolves the data of COMMON, EXTERNAL and ABSOLUTE, which several files may each declare. */
import type { Item, Storage } from '../languages/declarations.ts';
import type { Communicator, Parsed } from '../languages/syntax.ts';
import { showItems, showRational } from '../printers/literals.ts';
import { bytesOf } from '../storage/sizes.ts';
import { absoluteAddress, disagree, linkName } from './common.ts';
import { type DataDec, dataOrOverlay, declareItems, itemsOf } from './data.ts';
import type { Resolver } from './resolver.ts';
import type { Out, OutForm } from './scopes.ts';

type Declaration = Parsed<'declaration'>;

/** The program's global declarations, under the name of each of their items. */
export type Globals = Map<string, Out<'declaration'>>;

function absolute(item: Parsed<'item'>, size: number, resolver: Resolver): Storage {
  const address = absoluteAddress(item.link, resolver);
  if (address === undefined || address + size > 2 ** 32) {
    const message = `ABSOLUTE data needs a 32-bit address, as in ${item.name.text}/5242880`;
    resolver.context.error(item.span, message, { section: '9.4' });
  }
  return { kind: 'absolute', address: address ?? 0 };
}

/** What a repeated declaration must repeat. Presets may be left to one of them. */
function agrees(a: OutForm<'Data'>, b: OutForm<'Data'>): boolean {
  const shape = ({ items, storage }: OutForm<'Data'>): string =>
    showItems(items, storage).replace(/\.\d+/g, '') + JSON.stringify(items[0].table);
  const values = ({ presets }: OutForm<'Data'>): string =>
    presets.map((preset) => preset && showRational(preset)).join();
  return shape(a) === shape(b) && (!values(a) || !values(b) || values(a) === values(b));
}

const showItem = (item: Item): string =>
  showItems([item], { kind: 'local' }) + JSON.stringify(item.table);

const holds = (global: Out<'declaration'> | undefined, kind: string, item: Item): boolean =>
  global?.kind === 'Data' &&
  global.storage.kind === kind &&
  global.items.some((each) => each.name === item.name && showItem(each) === showItem(item));

/** EXTERNAL data that these sources make COMMON is simply that, whichever comes first. */
function forgetExternal(
  parsed: DataDec,
  { items }: OutForm<'Data'>,
  globals: Globals,
  { scopes }: Resolver,
): void {
  for (const [i, item] of items.entries()) {
    if (!holds(globals.get(item.name), 'external', item)) continue;
    globals.delete(item.name);
    const named = [itemsOf(parsed)[i], ...(parsed.kind === 'Table' ? parsed.elements : [])];
    for (const { name } of named) scopes.set(name, { is: 'mistake' });
  }
}

export function globalData(
  word: Communicator,
  node: Declaration,
  globals: Globals,
  resolver: Resolver,
): void {
  if (node.kind !== 'Numbers' && node.kind !== 'Table' && node.kind !== 'Overlay') return;
  if (node.kind === 'Numbers' && node.items.length > 1 && word !== 'COMMON') {
    for (const item of node.items) globalData(word, { ...node, items: [item] }, globals, resolver);
    return;
  }
  const namer = ({ name, link }: Parsed<'item'>): string => linkName(word, name, link, resolver);
  const storage = { kind: word === 'COMMON' ? 'common' : 'external' } as const;
  const found = dataOrOverlay(node, storage, namer, resolver);
  if (!found) return;
  const { parsed, resolved, home } = found;
  const [first] = itemsOf(parsed);
  if (word === 'ABSOLUTE' && node.kind !== 'Overlay') {
    home.storage = absolute(first, bytesOf(resolved.items[0]), resolver);
  }
  if (word === 'COMMON') forgetExternal(parsed, resolved, globals, resolver);
  const earlier = resolver.scopes.find(first.name.text);
  const twin = globals.get(earlier && 'name' in earlier.meaning ? earlier.meaning.name : '');
  if (twin?.kind !== 'Data') declareItems(parsed, resolved, home, resolver);
  else if (word === 'EXTERNAL' && holds(twin, 'common', resolved.items[0])) return;
  else if (!agrees(twin, resolved)) disagree(first.name, twin.span, resolver);
  else if (resolved.presets.length === 0) return;
  if (word === 'EXTERNAL' && globals.has(resolved.items[0].name)) return;
  for (const { name } of resolved.items) globals.set(name, resolved);
}
