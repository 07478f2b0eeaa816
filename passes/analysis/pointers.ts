/**
 * Which piece of data each address in a procedure points into. An address made from a name stays
 * inside that name's data. Once it goes where we cannot follow (into memory, to another procedure,
 * through LOCATION) the data has escaped, and any address of unknown origin may point into it.
 */
import type { Operand, Procedure, Temporary } from '../languages/flow.ts';
import {
  type Action,
  forEachAction,
  isAddress,
  isTemporary,
  operandsOf,
  resultsOf,
} from './operands.ts';
import { append, remembered } from './tables.ts';

export interface Pointers {
  /** The name of the static or the slot that the address points into, if that is certain. */
  targetOf(address: Operand): string | undefined;
  readonly escaped: ReadonlySet<string>;
}

/** The target of a temporary that points now here, now there. */
const mixed = '?';

/** The operands that would hand their target on to the node's result. */
function sourcesOf(node: Action): readonly Operand[] {
  if (node.kind === 'Copy' || node.kind === 'Phi') return operandsOf(node);
  if (node.kind !== 'Binary') return [];
  if (node.operator === 'subtract') return [node.left];
  return node.operator === 'add' || node.operator === 'step' ? [node.left, node.right] : [];
}

/** The operands that go out of sight, unless they are sources. */
function handedOver(node: Action): readonly Operand[] {
  if (node.kind === 'Store') return [node.value];
  if (node.kind === 'Binary' && node.operator === 'subtract') return [node.right];
  const keeps = node.kind === 'Load' || node.kind === 'Branch' || sourcesOf(node).length > 0;
  return keeps ? [] : operandsOf(node);
}

export const pointersOf = remembered(({ parameters, blocks }: Procedure): Pointers => {
  const targets = new Map<Temporary, string>();
  const escaped = new Set<string>();
  const heirs = new Map<Temporary, Temporary[]>();
  const origin = (operand: Operand): string | undefined =>
    isAddress(operand) ? operand.name : isTemporary(operand) ? targets.get(operand) : undefined;

  function learn(name: Temporary, target: string): void {
    const old = targets.get(name);
    if (old === target) return;
    if (old !== undefined) escaped.add(old).add(target);
    if (old === mixed) return;
    const now = old === undefined ? target : mixed;
    targets.set(name, now);
    for (const heir of heirs.get(name) ?? []) learn(heir, now);
  }

  forEachAction(blocks, (node) => {
    if (!('to' in node)) return;
    for (const source of sourcesOf(node)) {
      if (isTemporary(source)) append(heirs, source, node.to);
      const target = origin(source);
      if (target) learn(node.to, target);
    }
  });
  // A temporary that is given an address in one place may be given something else in another.
  for (const name of parameters) if (targets.has(name)) learn(name, mixed);
  forEachAction(blocks, (node) => {
    for (const name of resultsOf(node)) {
      if (!targets.has(name)) continue;
      const sources = sourcesOf(node);
      if (!(node.kind === 'Phi' ? sources.every(origin) : sources.some(origin))) learn(name, mixed);
    }
    for (const operand of handedOver(node)) escaped.add(origin(operand) ?? mixed);
  });
  escaped.delete(mixed);
  return {
    escaped,
    targetOf: (address) => (origin(address) === mixed ? undefined : origin(address)),
  };
});
