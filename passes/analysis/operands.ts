/** What each instruction, phi and exit of a flow graph reads, sets and jumps to. */

import type { Address, Block, Exit, Instruction, Operand, Temporary } from '../languages/flow.ts';
import type { Machine } from '../languages/m68k.ts';
import type { Phi } from '../languages/ssa.ts';

/** Anything that stands on a line of its own in a block. */
export type Action = Instruction | Phi | Exit;
export type Load = Extract<Instruction, { kind: 'Load' }>;
export type Store = Extract<Instruction, { kind: 'Store' }>;
export type Access = Load | Store;
export type Binary = Extract<Instruction, { kind: 'Binary' }>;
export type Call = Extract<Instruction, { kind: 'Call' }>;
export type Branch = Extract<Exit, { kind: 'Branch' }>;

const none: readonly never[] = [];

export const isTemporary = (operand: Operand): operand is Temporary => typeof operand === 'string';
export const isNumber = (operand: Operand): operand is number => typeof operand === 'number';
export const isAddress = (operand: Operand): operand is Address => typeof operand === 'object';
export const isAccess = (node: Action): node is Access =>
  node.kind === 'Load' || node.kind === 'Store';

/** Whether it runs code that is not in this procedure, and that may touch memory. */
export const isCall = (node: Action): boolean => node.kind === 'Call' || node.kind === 'Assembly';

/** Text that is the same for two operands just when they are. */
export const keyOf = (operand: Operand): string =>
  isAddress(operand) ? `@${operand.name}+${operand.offset}` : `${operand}`;

export const isSame = (a: Operand, b: Operand): boolean =>
  a === b || (isAddress(a) && isAddress(b) && a.name === b.name && a.offset === b.offset);

/** Outside SSA form a block has none. */
export const phisOf = (block: Block & { readonly phis?: readonly Phi[] }): readonly Phi[] =>
  block.phis ?? none;

export function forEachAction(
  blocks: readonly Block[],
  visit: (node: Action, block: Block) => void,
): void {
  for (const block of blocks) {
    // Counting through a frozen array is several times quicker than iterating over it.
    const phis = phisOf(block);
    const { instructions } = block;
    for (let i = 0; i < phis.length; i++) visit(phis[i], block);
    for (let i = 0; i < instructions.length; i++) visit(instructions[i], block);
    visit(block.exit, block);
  }
}

export function operandsOf(node: Action): readonly Operand[] {
  switch (node.kind) {
    case 'Copy':
      return [node.from];
    case 'Binary':
    case 'Branch':
      return [node.left, node.right];
    case 'Unary':
      return [node.operand];
    case 'Load':
      return [node.address];
    case 'Store':
      return [node.address, node.value];
    case 'Call':
      return [node.callee, ...node.operands];
    case 'Routine':
    case 'Assembly':
      return node.operands;
    case 'Phi':
      return node.inputs.map(({ value }) => value);
    case 'Case':
      return [node.index];
    case 'Return':
      return node.values;
    default:
      return none;
  }
}

export const temporariesIn = (node: Action): Temporary[] => operandsOf(node).filter(isTemporary);

export function resultsOf(node: Action): readonly Temporary[] {
  if ('to' in node) return [node.to];
  return 'results' in node ? node.results : none;
}

/** Exits have the same shapes in flow graphs as in 68000 code. */
export function targetsOf(exit: Exit | Machine<'exit'>): readonly string[] {
  if (exit.kind === 'Jump') return [exit.target];
  if ('yes' in exit) return [exit.yes, exit.no];
  return exit.kind === 'Case' ? exit.targets : none;
}

/** A rough measure of how much code the blocks will become. */
export const sizeOf = (blocks: readonly Block[]): number =>
  blocks.reduce((size, { instructions }) => size + instructions.length + 1, 0);
