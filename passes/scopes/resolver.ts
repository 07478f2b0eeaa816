/** What the parts of `resolve-scopes` share as they walk the program. */
import type { Context } from '../framework/context.ts';
import type { ProgramOf } from '../framework/language.ts';
import type { Span } from '../framework/span.ts';
import type { NumberType } from '../languages/numbers.ts';
import type { Identifier, Syntax } from '../languages/syntax.ts';
import type { Meaning, Scopes } from './scopes.ts';
import { adviceOnUndeclared } from './undeclared.ts';

/** A COMMON label, switch or procedure, which exactly one outermost block must define. */
export interface Promised {
  readonly name: Identifier;
  readonly meaning: Extract<Meaning, { is: 'label' | 'switch' | 'procedure' }>;
  definedAt?: Span;
}

export interface Resolver {
  readonly context: Context;
  readonly program: ProgramOf<typeof Syntax>;
  readonly scopes: Scopes;
  /** By link name. */
  readonly promised: Map<string, Promised>;
  /** The names that are the base of an overlay. */
  readonly overlaid: Set<string>;
  readonly totals: { staticBytes: number };
  /** The procedure whose body this is. */
  readonly procedure?: { readonly text: string; readonly result: NumberType | undefined };
  /** Why data declared here cannot be preset (§4.6), if it cannot. */
  readonly presetBar?: string;
}

/** How many bytes one step of the program's own addresses covers. */
export const addressUnit = ({ context }: Resolver): 1 | 4 =>
  context.settings.profile.addressing === 'word' ? 4 : 1;

export function lookUp(name: Identifier, resolver: Resolver): Meaning {
  const entry = resolver.scopes.find(name.text);
  if (entry) return entry.meaning;
  const { context, scopes, program } = resolver;
  // A name that a missing semicolon has made out of two has been reported by the parser.
  const touches = ({ file, start }: Span): boolean =>
    file === name.span.file && start >= name.span.start && start <= name.span.end + 1;
  const spansLines = name.span.file.text.slice(name.span.start, name.span.end).includes('\n');
  if (!spansLines || !context.diagnostics.some(({ span }) => touches(span))) {
    const hint = adviceOnUndeclared(name, scopes, program);
    context.error(name.span, `'${name.text}' is not declared`, { section: '3.5', hint });
  }
  scopes.set(name, { is: 'mistake' });
  return { is: 'mistake' };
}

export const withArticle = (noun: string): string =>
  `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;

/** Reports that a name is not the kind of thing that its place needs. */
export function misuse(
  { text, span }: Identifier,
  meaning: Meaning,
  complaint: string,
  section: string,
  { context, scopes }: Resolver,
): undefined {
  const declared = scopes.find(text);
  if (meaning.is === 'mistake' || !declared) return;
  context.error(span, `'${text}' is ${withArticle(meaning.is)}, ${complaint}`, {
    section,
    notes: [{ span: declared.span, message: 'it is declared here' }],
  });
}
