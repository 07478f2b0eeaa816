/** The type in which an actual parameter is passed to a VALUE formal pair (§8.3.5). */
import type { Sort } from '../framework/language.ts';
import type { NumberType } from '../languages/numbers.ts';
import type { Resolved } from '../languages/resolved.ts';
import { operandsOf, ownType, workingType } from './operands.ts';

/** A lone typed primary keeps its type, even BYTE. Otherwise the operands choose one. */
export function pairType(expression: Sort<typeof Resolved, 'expression'>): NumberType {
  return ownType(expression) ?? workingType(operandsOf(expression));
}
