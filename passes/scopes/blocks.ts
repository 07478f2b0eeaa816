/** Resolves blocks, with the switches and procedures that they declare. */
import { walk } from '../framework/walk.ts';
import { type Identifier, type Parsed, Syntax } from '../languages/syntax.ts';
import { checkNotCommon, defineInBlock, isCommon } from './common.ts';
import { constantValue } from './constants.ts';
import { dataOrOverlay, declareItems, itemsOf } from './data.ts';
import { declareOverlaid, formal } from './formals.ts';
import { headingOf } from './headings.ts';
import { destination } from './references.ts';
import type { Resolver } from './resolver.ts';
import type { Out } from './scopes.ts';
import { statement } from './statements.ts';

type Declaration = Parsed<'declaration'>;

function procedure(
  node: Extract<Declaration, { kind: 'Procedure' }>,
  resolver: Resolver,
): Out<'declaration'> {
  const { span, recursive } = node;
  const heading = headingOf(node.result, node.formals, resolver);
  const { result, parameters } = heading;
  const name = defineInBlock(node.name, (name) => ({ is: 'procedure', name, heading }), resolver);
  const common = isCommon(name, resolver);
  const presetBar = recursive ? 'inside a RECURSIVE procedure' : resolver.presetBar;
  const inside = { ...resolver, presetBar, procedure: { text: node.name.text, result } };
  return resolver.scopes.inBlock(() => {
    const formals = node.formals.map((spec, i) => formal(spec, parameters[i], inside));
    const body = blockContents(node.body, inside);
    const parts = { span, name, common, recursive, result, formals, body };
    return declareOverlaid({ kind: 'Procedure', ...parts }, resolver);
  });
}

/** A CONSTANT, or a declaration that could not be parsed. Neither leaves a node. */
export function declareOnly(node: Declaration, resolver: Resolver): [] {
  const { scopes } = resolver;
  if (node.kind === 'Constant') {
    const constant = constantValue(node.value, resolver);
    scopes.declare(node.name, constant ? { ...constant, is: 'constant' } : { is: 'mistake' });
  }
  for (const text of node.kind === 'Garbled' ? node.names : []) {
    if (scopes.find(text)?.depth !== scopes.depth) scopes.set({ ...node, text }, { is: 'mistake' });
  }
  return [];
}

function declaration(node: Declaration, resolver: Resolver): Out<'declaration'>[] {
  const { context, scopes } = resolver;
  if (node.kind === 'Procedure') return [procedure(node, resolver)];
  if (node.kind === 'Switch') {
    const entries = node.labels.flatMap((l) => destination({ kind: 'Name', ...l }, resolver) ?? []);
    const name = defineInBlock(node.name, (name) => ({ is: 'switch', name }), resolver);
    return [{ kind: 'Switch', span: node.span, name, common: isCommon(name, resolver), entries }];
  }
  if (node.kind !== 'Numbers' && node.kind !== 'Table' && node.kind !== 'Overlay') {
    return declareOnly(node, resolver);
  }
  const storage = { kind: scopes.depth === 1 ? 'static' : 'local' } as const;
  const found = dataOrOverlay(node, storage, ({ name }) => context.fresh(name.text), resolver);
  if (!found) return [];
  for (const { name, link } of itemsOf(found.parsed)) {
    checkNotCommon(name, resolver);
    if (link) context.error(link.span, "'/' belongs in a communicator", { section: '9.4' });
  }
  declareItems(found.parsed, found.resolved, found.home, resolver);
  return [found.resolved];
}

/** The labels that belong to a block: those in its statements, but not in blocks inside them. */
function labelsIn(
  statements: readonly Parsed<'statement'>[],
  span: Identifier['span'],
): Identifier[] {
  const labels: Identifier[] = [];
  const whole: Parsed<'statement'> = { kind: 'Begin', span, declarations: [], body: statements };
  walk(Syntax, whole, {
    Begin: ({ declarations }, descend) => declarations.length === 0 && descend(),
    Labelled: ({ label }, descend) => labels.push(label) && descend(),
    Skipped: (skipped) => labels.push(...skipped.labels.slice(0, 100)),
  });
  return labels;
}

/** Resolves a statement as a block, whose scope is open already. */
export function blockContents(node: Parsed<'statement'>, resolver: Resolver): Out<'statement'> {
  const { span } = node;
  const parsed = node.kind === 'Begin' ? node : { declarations: [], body: [node] };
  for (const label of labelsIn(parsed.body, span)) {
    defineInBlock(label, (name) => ({ is: 'label', name, formal: false }), resolver);
  }
  const declarations = parsed.declarations.flatMap((each) => declaration(each, resolver));
  const body = parsed.body.map((each) => statement(each, resolver));
  return { kind: 'Block', span, declarations, body };
}
