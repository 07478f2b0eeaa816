/**
 * A program may declare one link name several times, in different ways. Each way is a view of the
 * procedure, and each use shows which view it has by the parameters that it gives.
 */
import type { Kind, Sort } from '../framework/language.ts';
import type { ParameterType } from '../languages/declarations.ts';
import type { Resolved } from '../languages/resolved.ts';
import { specification } from '../scopes/headings.ts';

type L = typeof Resolved;

const plainModes = {
  TableActual: 'table',
  LabelActual: 'label',
  SwitchActual: 'switch',
  ValuePair: 'value-pair',
  LocationPair: 'location-pair',
} as const;

function parameterType(actual: Sort<L, 'actual'>): ParameterType {
  switch (actual.kind) {
    case 'ValueActual':
      return { mode: 'value', type: actual.type };
    case 'LocationActual':
      return { mode: 'location', type: actual.reference.type };
    case 'ArrayActual':
      return { mode: 'array', type: actual.type };
    case 'ProcedureActual':
      return { mode: 'procedure', result: actual.signature.result };
    default:
      return { mode: plainModes[actual.kind] };
  }
}

/** Text that is the same for a declaration and for all its uses. */
export function viewOf(node: Kind<L, 'ImportProcedure' | 'Call' | 'ProcedureActual'>): string {
  const signature =
    node.kind === 'Call'
      ? { result: node.result, parameters: node.actuals.map(parameterType) }
      : node.signature;
  return `${node.name}: ${specification(signature)}`;
}
