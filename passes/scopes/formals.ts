/** Resolves the formal parameters of a procedure (§8.3). */
import { maker } from '../framework/make.ts';
import { integerType } from '../languages/numbers.ts';
import { Resolved } from '../languages/resolved.ts';
import type { Parsed } from '../languages/syntax.ts';
import type { Resolver } from './resolver.ts';
import type { Heading, Out, OutForm } from './scopes.ts';
import { declareElements, tableItem } from './tables.ts';

const local = { kind: 'local' } as const;

export function formal(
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
      const home = mode === 'value' ? { storage: local } : undefined;
      scopes.declare(identifier, { is: 'variable', name, type, form, home });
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

/**
 * A VALUE parameter acts as if declared in the body (§8.3.1), so it may be overlaid. One that is
 * really gets such a declaration, and the value arrives under another name and is copied in.
 */
export function declareOverlaid(
  procedure: OutForm<'Procedure'>,
  { overlaid, context }: Resolver,
): OutForm<'Procedure'> {
  const declarations: Out<'declaration'>[] = [];
  const copies: Out<'statement'>[] = [];
  const formals = procedure.formals.map((each) => {
    if (each.kind !== 'ValueFormal' || !overlaid.has(each.name)) return each;
    const make = maker(Resolved, () => each.span);
    const { name, type } = each;
    const given = context.fresh(name);
    const items = [{ name, type, bounds: [] }];
    declarations.push(make.Data({ items, storage: local, presets: [], byElement: false }));
    const value = make.Read({ reference: make.Variable({ name: given, type }) });
    copies.push(make.Assign({ target: make.Variable({ name, type }), value }));
    return { ...each, name: given };
  });
  if (copies.length === 0) return procedure;
  const { span, body } = procedure;
  return {
    ...procedure,
    formals,
    body: { kind: 'Block', span, declarations, body: [...copies, body] },
  };
}
