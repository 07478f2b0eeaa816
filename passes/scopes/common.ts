/** Names what is global, and ties what an outermost block defines to COMMON (§3.3, §9.1). */
import type { Communicator, Identifier, Parsed } from '../languages/syntax.ts';
import { significant } from '../text/extensions.ts';
import { constantValue } from './constants.ts';
import { specification } from './headings.ts';
import type { Promised, Resolver } from './resolver.ts';

type Defined = Promised['meaning'];

export const commonName = ({ text }: Identifier, { context }: Resolver): string =>
  context.settings.commonPrefix + significant(text, context);

export const isCommon = (name: string, { promised }: Resolver): boolean => promised.has(name);

export const describePlace = (meaning: Defined): string =>
  meaning.is === 'procedure' ? specification(meaning.heading) : meaning.is.toUpperCase();

/** The address after a '/' in ABSOLUTE, if it is one. */
export function absoluteAddress(
  link: Parsed<'expression'> | undefined,
  resolver: Resolver,
): number | undefined {
  const constant = link && constantValue(link, resolver);
  if (!constant || constant.real || constant.value.numerator >= 2n ** 32n) return undefined;
  return Number(BigInt.asUintN(32, constant.value.numerator));
}

export function linkName(
  word: Communicator,
  name: Identifier,
  link: Parsed<'expression'> | undefined,
  resolver: Resolver,
): string {
  const { error, fresh } = resolver.context;
  if (word === 'ABSOLUTE') return fresh(name.text);
  if (link?.kind === 'String' && word === 'EXTERNAL') {
    if (/^[A-Za-z_][\w$.]*$/.test(link.text) && !/\.\d|^coral\./.test(link.text)) return link.text;
    const rule = "a link name starts with a letter or _, and holds only those, digits, $ and '.'";
    error(link.span, rule, { section: 'D.2' });
  } else if (link) {
    error(link.span, `this '/' has no meaning in ${word}`, { section: '9.4' });
  }
  return word === 'COMMON' ? commonName(name, resolver) : name.text;
}

export function disagree(name: Identifier, other: Identifier['span'], { context }: Resolver): void {
  context.error(name.span, `'${name.text}' is declared twice, and the declarations disagree`, {
    section: '9.1',
    notes: [{ span: other, message: 'the other is here' }],
  });
}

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

/** What COMMON only specifies is local to every outermost block, and so can clash there. */
export function checkNotCommon(name: Identifier, resolver: Resolver): void {
  const { scopes, promised } = resolver;
  const promise = promised.get(commonName(name, resolver));
  if (scopes.depth !== 1 || !promise || scopes.find(name.text)?.depth === 1) return;
  const complaint = `is a COMMON ${promise.meaning.is}, already declared in every outermost block`;
  scopes.clash(name, promise.name.span, complaint);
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
