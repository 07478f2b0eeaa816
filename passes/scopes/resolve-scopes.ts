/**
 * Finds the declaration that each name stands for (chapter 3).
 *
 *   BEGIN INTEGER i; BEGIN FLOATING i; i := 1 END END
 *     =>   BEGIN STATIC INTEGER i.1; BEGIN FLOATING i.2; i.2 := 1 END END
 *
 * Knowing the declaration also settles what the parser could not: whether `f` is a variable or a
 * call, and what kind of parameter each actual is. The files beside this one take a chapter of
 * the manual each; this one takes the program as a whole.
 */
import { defineTranslation } from '../framework/pass.ts';
import { collect } from '../framework/walk.ts';
import { Resolved } from '../languages/resolved.ts';
import { type Parsed, Syntax } from '../languages/syntax.ts';
import { blockContents } from './blocks.ts';
import { describePlace } from './common.ts';
import { communicator, importOf } from './communicators.ts';
import type { Globals } from './global-data.ts';
import type { Promised, Resolver } from './resolver.ts';
import { type Out, Scopes } from './scopes.ts';

type Segment = Extract<Parsed<'part'>, { kind: 'Segment' }>;

function doesSomething(node: Parsed<'statement'>): boolean {
  if (node.kind === 'Labelled') return doesSomething(node.statement);
  return node.kind === 'Begin' ? node.body.some(doesSomething) : node.kind !== 'Dummy';
}

/** Which segment runs first: -1 if none of these does. */
function startOf(segments: readonly Segment[], isWhole: boolean): number {
  const main = segments.findIndex(({ name }) => name?.toLowerCase() === 'main');
  const active = segments.findIndex(({ body }) => doesSomething(body));
  return main >= 0 ? main : active >= 0 || !isWhole ? active : 0;
}

/**
 * What COMMON specifies but no segment defines may come from an object, or from the library.
 * Failing those it is an error, though a profile may forgive a procedure that is never used.
 */
function undefinedCommon(
  segments: readonly Out<'segment'>[],
  { promised, context }: Resolver,
): Out<'declaration'>[] {
  const missing = [...promised.values()].filter(({ definedAt }) => !definedAt);
  if (context.settings.linking !== 'whole') return missing.map((each) => importOf(each, true));
  const uses = segments.flatMap((each) => collect(Resolved, each, 'Call', 'ProcedureActual'));
  const used = new Set(uses.map(({ name }) => name));
  return missing.flatMap((promise) => {
    const { name, meaning } = promise;
    const isUnused = meaning.is === 'procedure' && !used.has(meaning.name);
    if (isUnused && context.settings.profile['unused-common'] === 'ignore') return [];
    const isSupplied = meaning.is === 'procedure' && context.loadLibrary(meaning.name);
    if (isSupplied) return importOf(promise, false);
    context.error(name.span, `the COMMON ${meaning.is} '${name.text}' is never defined`, {
      hint: isUnused
        ? 'define it in the outermost block of one segment, or use --set unused-common=ignore'
        : 'define it in the outermost block of one segment',
      section: '9.1',
    });
    return importOf(promise, true);
  });
}

/**
 * An EXTERNAL name that these sources make COMMON is simply that. If a standard header declares
 * it differently, then what was compiled against the header still means the library's procedure.
 */
function imports(externals: readonly Promised[], resolver: Resolver): Out<'declaration'>[] {
  const distinct = new Map(externals.map((e) => [e.meaning.name + describePlace(e.meaning), e]));
  return [...distinct.values()].flatMap((external) => {
    const own = resolver.promised.get(external.meaning.name);
    if (own && describePlace(own.meaning) === describePlace(external.meaning)) return [];
    if (own && !external.name.span.file.builtIn) {
      const complaint = 'disagrees with its COMMON specification';
      resolver.scopes.clash(external.name, own.name.span, complaint);
    }
    return importOf(external, false);
  });
}

export const resolveScopes = defineTranslation(
  'resolve-scopes',
  Syntax,
  Resolved,
  (program, context) => {
    const scopes = new Scopes(context);
    const resolver: Resolver = {
      context,
      program,
      scopes,
      promised: new Map(),
      overlaid: new Set(),
      totals: { staticBytes: 0 },
    };
    const globals: Globals = new Map();
    const found = { globals, externals: [] };
    const segments: Out<'segment'>[] = [];

    for (const part of program.parts) {
      if (part.kind === 'Segment') {
        const name = context.fresh(part.name ?? 'segment');
        const body = scopes.inBlock(() => blockContents(part.body, resolver));
        segments.push({ kind: 'Segment', span: part.span, name, body });
      } else if (part.kind === 'Global') {
        communicator('COMMON', [part.declaration], found, resolver);
      } else communicator(part.word, part.items, found, resolver);
    }

    const isWhole = context.settings.linking === 'whole';
    if (isWhole && segments.length === 0) {
      const span = { ...program.span, end: 0 };
      context.error(span, 'the program has no segment: BEGIN ... END', { section: '2.2' });
    }
    const parsed = program.parts.filter((part) => part.kind === 'Segment');
    return {
      kind: 'Program',
      span: program.span,
      globals: [
        ...new Set(globals.values()),
        ...imports(found.externals, resolver),
        ...undefinedCommon(segments, resolver),
      ],
      segments,
      start: segments[startOf(parsed, isWhole)]?.name,
    };
  },
);
