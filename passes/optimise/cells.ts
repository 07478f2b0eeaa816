/** Helpers for the passes that keep a piece of memory in a temporary. */
import {
  type Access,
  type Action,
  forEachAction,
  isAccess,
  isAddress,
  keyOf,
  type Load,
  operandsOf,
} from '../analysis/operands.ts';
import { append } from '../analysis/tables.ts';
import type { Span } from '../framework/span.ts';
import type {
  Address,
  Block,
  Instruction,
  Operand,
  Procedure,
  Temporary,
} from '../languages/flow.ts';
import { copy, type Fresh, mapped, withCode } from './edit.ts';

/** A load or a store whose address is a constant. */
export interface DirectAccess {
  readonly node: Access;
  readonly address: Address;
  readonly block: Block;
}

export const directAddress = (node: Action): Address | undefined =>
  isAccess(node) && !node.volatile && isAddress(node.address) ? node.address : undefined;

/** Whether any two of the accesses touch either just the same bytes or quite different ones. */
export const areCells = (accesses: readonly DirectAccess[]): boolean =>
  accesses.every(
    ({ node, address }) =>
      node.bytes === accesses[0].node.bytes && address.offset % node.bytes === 0,
  );

/** By name, the accesses to data that the procedure uses only as separate cells. */
export function plainVariablesOf({ blocks }: Procedure): Map<string, DirectAccess[]> {
  const accesses = new Map<string, DirectAccess[]>();
  const spoiled = new Set<string>();
  forEachAction(blocks, (node, block) => {
    const address = directAddress(node);
    if (address && isAccess(node)) append(accesses, address.name, { node, address, block });
    for (const operand of operandsOf(node).slice(address ? 1 : 0)) {
      if (isAddress(operand)) spoiled.add(operand.name);
    }
  });
  return new Map([...accesses].filter(([name, all]) => !spoiled.has(name) && areCells(all)));
}

export interface Cell {
  readonly address: Address;
  readonly bytes: Access['bytes'];
  readonly temporary: Temporary;
}

export const loadCell = ({ temporary: to, address, bytes }: Cell, span: Span): Instruction => ({
  kind: 'Load',
  span,
  to,
  address,
  bytes,
  signed: true,
  volatile: false,
});

export const storeCell = ({ temporary: value, address, bytes }: Cell, span: Span): Instruction => ({
  kind: 'Store',
  span,
  address,
  value,
  bytes,
  volatile: false,
});

/** The cells that the accesses touch, under the keys of their addresses. */
export function cellsOf(accesses: readonly DirectAccess[], fresh: Fresh): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  for (const { address, node } of accesses) {
    if (cells.has(keyOf(address))) continue;
    cells.set(keyOf(address), { address, bytes: node.bytes, temporary: fresh(address.name) });
  }
  return cells;
}

/** Does what a load would, given the word that was stored. */
export function readBack(load: Load, operand: Operand): Instruction {
  const { span, to, bytes, signed } = load;
  if (bytes === 4) return copy(to, operand, span);
  if (signed) {
    return { kind: 'Unary', span, to, operator: bytes === 1 ? 'extend-8' : 'extend-16', operand };
  }
  return { kind: 'Binary', span, to, operator: 'and', left: operand, right: 256 ** bytes - 1 };
}

/** The block, using each cell's temporary in place of its memory. */
export function withCells(block: Block, cells: ReadonlyMap<string, Cell>): Block {
  const code = mapped(block.instructions, (node) => {
    const address = directAddress(node);
    const cell = address && cells.get(keyOf(address));
    if (!cell || !isAccess(node)) return node;
    if (node.kind === 'Load') return readBack(node, cell.temporary);
    return copy(cell.temporary, node.value, node.span);
  });
  return withCode(block, code);
}
