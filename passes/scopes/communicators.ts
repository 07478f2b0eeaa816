/** Resolves the items of COMMON, EXTERNAL and ABSOLUTE (chapter 9). */
import type { Communicator, Identifier, Parsed } from '../languages/syntax.ts';
import { showRational } from '../printers/literals.ts';
import { declareOnly } from './blocks.ts';
import { absoluteAddress, commonName, describePlace, disagree, linkName } from './common.ts';
import { constantValue } from './constants.ts';
import { itemsOf } from './data.ts';
import { type Globals, globalData } from './global-data.ts';
import { headingOf } from './headings.ts';
import type { Promised, Resolver } from './resolver.ts';
import type { Out } from './scopes.ts';

type Declaration = Parsed<'declaration'>;

export function importOf({ name, meaning }: Promised, common: boolean): Out<'declaration'> {
  const { span } = name;
  return meaning.is === 'procedure'
    ? { kind: 'ImportProcedure', span, name: meaning.name, signature: meaning.heading, common }
    : { kind: 'ImportPlace', span, name: meaning.name, place: meaning.is };
}

/** An ABSOLUTE procedure is an EXTERNAL one whose link name is its address. */
function addressAsName(
  { text, span }: Identifier,
  link: Parsed<'expression'> | undefined,
  resolver: Resolver,
): string {
  const address = absoluteAddress(link, resolver);
  if (address === undefined || address % 2 !== 0) {
    const message = `an ABSOLUTE procedure needs an even 32-bit address, as in ${text}/5242880`;
    resolver.context.error(span, message, { section: '9.4' });
  }
  return `0x${(address ?? 0).toString(16)}`;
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
  const name =
    word === 'ABSOLUTE' && parameter.mode === 'procedure'
      ? addressAsName(identifier, link, resolver)
      : linkName(word, identifier, link, resolver);
  const meaning: Promised['meaning'] =
    parameter.mode === 'procedure'
      ? {
          is: 'procedure',
          name,
          heading: headingOf(parameter.type, parameter.parameters, resolver),
        }
      : { is: parameter.mode === 'label' ? 'label' : 'switch', name, formal: false };
  if (word === 'ABSOLUTE' && meaning.is !== 'procedure') {
    context.error(identifier.span, 'only data and procedures can be ABSOLUTE', {
      hint: 'to go to an address, specify a PROCEDURE there and call it',
      section: '9.4',
    });
  }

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

/** A header that several files include declares its constants each time. */
function globalConstant(
  node: Extract<Declaration, { kind: 'Constant' }>,
  resolver: Resolver,
): void {
  const earlier = resolver.scopes.find(node.name.text);
  if (earlier?.meaning.is !== 'constant') {
    declareOnly(node, resolver);
    return;
  }
  const { value } = constantValue(node.value, resolver) ?? earlier.meaning;
  if (showRational(value) !== showRational(earlier.meaning.value)) {
    disagree(node.name, earlier.span, resolver);
  }
}

function firstName(node: Declaration): Identifier | undefined {
  if (node.kind === 'Specification') return node.parameter.names[0];
  return node.kind === 'Numbers' || node.kind === 'Table' ? itemsOf(node)[0].name : undefined;
}

/** Another communicator may repeat an item, but the same one may not. */
export function communicator(
  word: Communicator,
  items: readonly Declaration[],
  found: { readonly globals: Globals; readonly externals: Promised[] },
  resolver: Resolver,
): void {
  const seen = new Map<string, Identifier>();
  for (const node of items) {
    const name = firstName(node);
    const earlier = name && seen.get(name.text);
    if (name) seen.set(name.text, name);
    if (name && earlier) resolver.scopes.clash(name, earlier.span, `is already in this ${word}`);
    else if (node.kind === 'Specification') specified(word, node, found.externals, resolver);
    else if (node.kind === 'Garbled') declareOnly(node, resolver);
    else if (node.kind === 'Constant') globalConstant(node, resolver);
    else globalData(word, node, found.globals, resolver);
  }
}
