/** Ties the labels, switches and procedures of an outermost block to COMMON (§3.3, §9.1). */
import type { Identifier } from '../languages/syntax.ts';
import { significant } from '../text/extensions.ts';
import { specification } from './headings.ts';
import type { Promised, Resolver } from './resolver.ts';

type Defined = Promised['meaning'];

export const commonName = ({ text }: Identifier, { context }: Resolver): string =>
  context.settings.commonPrefix + significant(text, context);

export const isCommon = (name: string, { promised }: Resolver): boolean => promised.has(name);

export const describePlace = (meaning: Defined): string =>
  meaning.is === 'procedure' ? specification(meaning.heading) : meaning.is.toUpperCase();

function fulfil(promise: Promised, name: Identifier, given: Defined, { context }: Resolver): void {
  const [wanted, found] = [promise.meaning, given].map(describePlace);
  if (promise.definedAt) {
    context.error(name.span, `the COMMON ${given.is} '${name.text}' is defined twice`, {
      section: '9.1',
      notes: [{ span: promise.definedAt, message: 'the first definition is here' }],
    });
  } else if (wanted !== found) {
    context.error(name.span, `'${name.text}' is ${found} here, but COMMON specifies ${wanted}`, {
      section: '9.1',
      notes: [{ span: promise.name.span, message: 'the specification is here' }],
    });
  }
  promise.definedAt ??= name.span;
}

/** Declares a label, switch or procedure in this block, and gives its name in the output. */
export function defineInBlock(
  name: Identifier,
  meaningOf: (unique: string) => Defined,
  resolver: Resolver,
): string {
  const { scopes, promised, context } = resolver;
  const promise = scopes.depth === 1 ? promised.get(commonName(name, resolver)) : undefined;
  const meaning = meaningOf(promise?.meaning.name ?? context.fresh(name.text));
  if (!promise) scopes.declare(name, meaning);
  else {
    fulfil(promise, name, meaning, resolver);
    scopes.set(name, meaning);
  }
  return meaning.name;
}
