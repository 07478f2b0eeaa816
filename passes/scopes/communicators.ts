/** Resolves the items of COMMON, EXTERNAL and ABSOLUTE (chapter 9). */
import type { Storage } from '../languages/declarations.ts';
import type { Communicator, Identifier, Parsed } from '../languages/syntax.ts';
import { showItems, showRational } from '../printers/literals.ts';
import { bytesOf } from '../storage/sizes.ts';
import { declareOnly } from './blocks.ts';
import { commonName, describePlace } from './common.ts';
import { constantValue } from './constants.ts';
import { dataOrOverlay, declareItems, itemsOf } from './data.ts';
import { headingOf } from './headings.ts';
import type { Promised, Resolver } from './resolver.ts';
import type { Out, OutForm } from './scopes.ts';

type Declaration = Parsed<'declaration'>;
type Link = Parsed<'expression'> | undefined;

/** The program's global declarations, by name. */
export type Globals = Map<string, Out<'declaration'>>;

function linkName(word: Communicator, name: Identifier, link: Link, resolver: Resolver): string {
  const { error, fresh } = resolver.context;
  if (word === 'ABSOLUTE') return fresh(name.text);
  if (link?.kind === 'String' && word === 'EXTERNAL') {
    if (/^[A-Za-z_][\w$.]*$/.test(link.text) && !/\.\d|^coral\./.test(link.text)) return link.text;
    error(link.span, 'a link name starts with a letter or _, and holds only those, digits and $');
  } else if (link) {
    error(link.span, `this '/' has no meaning in ${word}`, { section: '9.4' });
  }
  return word === 'COMMON' ? commonName(name, resolver) : name.text;
}

function absolute(item: Parsed<'item'>, size: number, resolver: Resolver): Storage {
  const constant = item.link && constantValue(item.link, resolver);
  const address = Number(BigInt.asUintN(32, constant?.value.numerator ?? 0n));
  const isAddress = constant && !constant.real && constant.value.numerator < 2n ** 32n;
  if (!isAddress || address + size > 2 ** 32) {
    const message = `ABSOLUTE data needs a 32-bit address, as in ${item.name.text}/5242880`;
    resolver.context.error(item.span, message, { section: '9.4' });
  }
  return { kind: 'absolute', address };
}

function disagree(name: Identifier, other: Identifier['span'], { context }: Resolver): void {
  context.error(name.span, `'${name.text}' is declared twice, and the declarations disagree`, {
    section: '9.1',
    notes: [{ span: other, message: 'the other is here' }],
  });
}

/** What a repeated declaration must repeat. Presets may be left to one of them. */
function agrees(a: OutForm<'Data'>, b: OutForm<'Data'>): boolean {
  const shape = ({ items, storage }: OutForm<'Data'>): string =>
    showItems(items, storage).replace(/\.\d+/g, '') + JSON.stringify(items[0].table);
  const values = ({ presets }: OutForm<'Data'>): string =>
    presets.map((preset) => preset && showRational(preset)).join();
  return shape(a) === shape(b) && (!values(a) || !values(b) || values(a) === values(b));
}

function globalData(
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
  const earlier = resolver.scopes.find(first.name.text);
  const earlierName = earlier && 'name' in earlier.meaning ? earlier.meaning.name : '';
  const twin = globals.get(earlierName);
  if (twin?.kind === 'Data') {
    if (!agrees(twin, resolved)) disagree(first.name, twin.span, resolver);
    else if (resolved.presets.length > 0) globals.set(earlierName, resolved);
    return;
  }
  declareItems(parsed, resolved, home, resolver);
  globals.set(resolved.items[0].name, resolved);
}

export function importOf({ name, meaning }: Promised, common: boolean): Out<'declaration'> {
  const { span } = name;
  return meaning.is === 'procedure'
    ? { kind: 'ImportProcedure', span, name: meaning.name, signature: meaning.heading, common }
    : { kind: 'ImportPlace', span, name: meaning.name, place: meaning.is };
}

/** A label, switch or procedure. One that is EXTERNAL is added to `externals`. */
function specified(
  word: Communicator,
  { parameter, link }: Extract<Declaration, { kind: 'Specification' }>,
  externals: Promised[],
  resolver: Resolver,
): void {
  const { scopes, promised, context } = resolver;
  const [identifier] = parameter.names;
  const name = linkName(word, identifier, link, resolver);
  const meaning: Promised['meaning'] =
    parameter.mode === 'procedure'
      ? {
          is: 'procedure',
          name,
          heading: headingOf(parameter.type, parameter.parameters, resolver),
        }
      : { is: parameter.mode === 'label' ? 'label' : 'switch', name, formal: false };
  if (word === 'ABSOLUTE') context.error(identifier.span, 'only data can be ABSOLUTE here');

  const earlier = scopes.find(identifier.text);
  const promise = promised.get(commonName(identifier, resolver));
  const fromHeader = identifier.span.file.builtIn;
  if (earlier && fromHeader && !earlier.span.file.builtIn) return;
  if (promise) {
    const same = describePlace(promise.meaning) === describePlace(meaning);
    if (!same) disagree(identifier, promise.name.span, resolver);
    return;
  }
  // Each file may see an EXTERNAL procedure in its own way, as C programs do.
  if (earlier?.meaning.is === meaning.is) scopes.set(identifier, meaning);
  else scopes.declare(identifier, meaning);
  if (word === 'COMMON') promised.set(name, { name: identifier, meaning });
  else externals.push({ name: identifier, meaning });
}

export function communicatorItem(
  word: Communicator,
  node: Declaration,
  found: { readonly globals: Globals; readonly externals: Promised[] },
  resolver: Resolver,
): void {
  if (node.kind === 'Specification') specified(word, node, found.externals, resolver);
  else if (node.kind === 'Garbled') declareOnly(node, resolver);
  else if (node.kind === 'Constant') {
    // A header that several files include declares its constants each time.
    if (resolver.scopes.find(node.name.text)?.meaning.is !== 'constant')
      declareOnly(node, resolver);
  } else globalData(word, node, found.globals, resolver);
}
