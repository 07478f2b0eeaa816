/** In SSA form: whether two loads or stores touch the same bytes, as their addresses show. */
import type { Operand } from '../languages/flow.ts';
import type { Definitions } from './definitions.ts';
import { type Access, isAddress, isNumber, isTemporary } from './operands.ts';

/** Some bytes at a known distance from a base, which is named by text. */
export interface Place {
  readonly base: string;
  readonly offset: number;
  readonly bytes: number;
}

/** `current` gives the value that a name is about to be replaced by, if any. */
export function placeOf(
  { address, bytes }: Access,
  definitions: Definitions,
  current: (operand: Operand) => Operand = (operand) => operand,
): Place {
  const node = definitions.get(current(address))?.node;
  const isSum = node?.kind === 'Binary' && node.operator === 'add';
  const parts = (isSum ? [node.left, node.right] : [address]).map(current);
  let [base, offset] = ['', 0];
  for (const part of parts) {
    if (isTemporary(part)) base += ` ${part}`;
    if (isAddress(part)) base += ` @${part.name}`;
    offset += isNumber(part) ? part : isAddress(part) ? part.offset : 0;
  }
  return { base, offset: offset | 0, bytes };
}

export const isSamePlace = (a: Place, b: Place): boolean =>
  a.base === b.base && a.offset === b.offset && a.bytes === b.bytes;

export function areApart(a: Place, b: Place): boolean {
  const distance = (b.offset - a.offset) | 0;
  return a.base === b.base && (distance >= a.bytes || -distance >= b.bytes);
}

/** The operand as another plus a number, which is zero if there is no other way. */
export function offsetOf(operand: Operand, definitions: Definitions): [Operand, number] {
  const node = definitions.get(operand)?.node;
  const isSum = node?.kind === 'Binary' && node.operator === 'add';
  return isSum && isNumber(node.right) ? [node.left, node.right] : [operand, 0];
}
