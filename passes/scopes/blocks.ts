/** Resolves blocks, with the switches and procedures that they declare. */
import { walk } from '../framework/walk.ts';
import { integerType } from '../languages/numbers.ts';
import { type Identifier, type Parsed, Syntax } from '../languages/syntax.ts';
import { defineInBlock, isCommon } from './common.ts';
import { constantValue } from './constants.ts';
import { dataOrOverlay, declareItems, itemsOf } from './data.ts';
import { headingOf } from './headings.ts';
import { destination } from './references.ts';
import type { Resolver } from './resolver.ts';
import type { Heading, Out } from './scopes.ts';
import { statement } from './statements.ts';
import { declareElements, tableItem } from './tables.ts';

type Declaration = Parsed<'declaration'>;

function formal(
  spec: Parsed<'parameter'>,
  wanted: Heading['parameters'][number],
  resolver: Resolver,
): Out<'formal'> {
  const { scopes, context } = resolver;
  const { span, table } = spec;
  const [identifier, second] = table?.kind === 'Table' ? [table.item.name] : spec.names;
  const name = context.fresh(identifier.text);
  if (table?.kind === 'Table') {
    const item = tableItem(name, table, resolver);
    const shape = { width: item.table.width, length: item.table.length };
    if (table.preset) context.error(span, 'a parameter cannot be preset', { section: '8.3.2.3' });
    scopes.declare(identifier, { is: 'table', name, shape });
    declareElements(table, item, resolver);
    return { kind: 'TableFormal', span, name, shape };
  }
  if ('type' in wanted) {
    const { mode, type } = wanted;
    if (mode === 'array') scopes.declare(identifier, { is: mode, name, type, bounds: undefined });
    else {
      const form = mode === 'value' ? 'Variable' : 'Indirect';
      scopes.declare(identifier, { is: 'variable', name, type, form });
    }
    const kinds = {
      value: 'ValueFormal',
      location: 'LocationFormal',
      array: 'ArrayFormal',
    } as const;
    return { kind: kinds[mode], span, name, type };
  }
  if (wanted.mode === 'procedure') {
    const signature = wanted.inner ?? { result: wanted.result, parameters: [] };
    scopes.declare(identifier, { is: 'procedure', name, heading: signature });
    return { kind: 'ProcedureFormal', span, name, signature };
  }
  if (wanted.mode === 'label' || wanted.mode === 'switch') {
    scopes.declare(identifier, { is: wanted.mode, name, formal: true });
    return { kind: wanted.mode === 'label' ? 'LabelFormal' : 'SwitchFormal', span, name };
  }
  const code = context.fresh(second.text);
  scopes.declare(identifier, { is: 'variable', name, type: integerType, form: 'PairValue' });
  scopes.declare(second, { is: 'variable', name: code, type: integerType, form: 'Variable' });
  return { kind: 'PairFormal', span, name, code, byLocation: wanted.mode === 'location-pair' };
}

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
    return { kind: 'Procedure', span, name, common, recursive, result, formals, body };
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
  for (const { link } of itemsOf(found.parsed)) {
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
