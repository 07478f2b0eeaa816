/**
 * Reads or writes a field through just the byte or the half of its word that holds it.
 *
 *   w = load [p]; q = (w >>> 26) & 7   =>   b = load.8u [p]; q = (b >>> 2) & 7
 *
 * Memory does the long shift for nothing, the masks are shorter, and half as much is fetched.
 * This runs early, while each access to a field still has a load of its own.
 */

import type { Vertex } from '../analysis/graph.ts';
import {
  type Access,
  type Binary,
  isCall,
  isNumber,
  isTemporary,
  type Load,
  type Store,
} from '../analysis/operands.ts';
import { pointersOf } from '../analysis/pointers.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa, type SsaProcedure } from '../languages/ssa.ts';
import { lowBits, possibleBits } from './bits.ts';
import type { Fresh } from './edit.ts';
import type { Improvement } from './identities.ts';
import { rewriteValues, type Sweep, uses } from './rewrite-values.ts';

/** Part of a word. Its lowest bit is `shift` places up. */
interface Unit {
  readonly bytes: 1 | 2;
  readonly shift: number;
}

const units: readonly Unit[] = [
  ...[0, 8, 16, 24].map((shift): Unit => ({ bytes: 1, shift })),
  ...[0, 16].map((shift): Unit => ({ bytes: 2, shift })),
];

const addressOf = ({ address }: Access, { bytes, shift }: Unit, sweep: Sweep): Operand =>
  sweep.binary('add', address, 4 - bytes - shift / 8);

function narrow(procedure: SsaProcedure, fresh: Fresh): SsaProcedure {
  /** The narrow load must see what the wide one saw, so no store or call may come between. */
  const recent = new Set<Instruction>();
  let place: Vertex | undefined;

  function sourceOf(word: Operand, mask: number, sweep: Sweep): [Load, Unit] | undefined {
    const load = sweep.definitionOf(word);
    if (load?.kind !== 'Load' || load.bytes < 4 || load.volatile || !recent.has(load))
      return undefined;
    // A byte of an unknown word would hide the fault if its address were odd.
    if (!isTemporary(load.address) || !pointersOf(procedure).targetOf(load.address))
      return undefined;
    const unit = units.find(({ bytes, shift }) => (mask & ~(lowBits(8 * bytes) << shift)) === 0);
    return unit && sweep.isUsedOnce(word) ? [load, unit] : undefined;
  }

  const loadUnit = (load: Load, unit: Unit, sweep: Sweep): Operand =>
    sweep.emit({
      ...load,
      to: fresh('t'),
      address: addressOf(load, unit, sweep),
      bytes: unit.bytes,
      signed: false,
    });

  function read(node: Binary, sweep: Sweep): Improvement {
    const shifted = node.operator === 'and' && sweep.withNumber('shift-right', node.left);
    if (!shifted || !isNumber(node.right) || shifted.right >= 32) return undefined;
    const source = sourceOf(shifted.left, node.right << shifted.right, sweep);
    if (!source || source[1].shift > shifted.right) return undefined;
    const [load, unit] = source;
    return {
      ...node,
      left: sweep.binary('shift-right', loadUnit(load, unit, sweep), shifted.right - unit.shift),
    };
  }

  function write(node: Store, sweep: Sweep): Improvement {
    const union = sweep.madeBy('or', node.value);
    const kept = node.bytes === 4 && sweep.withNumber('and', union?.left ?? node.value);
    const part = union?.right ?? 0;
    if (!kept || node.volatile) return undefined;
    const source = sourceOf(kept.left, ~kept.right | possibleBits(part, sweep), sweep);
    if (source?.[0].address !== node.address) return undefined;
    const [load, unit] = source;
    const { left, right } = sweep.withNumber('shift-left', part) ?? { left: part, right: 0 };
    const lowered =
      right >= unit.shift
        ? sweep.binary('shift-left', left, right - unit.shift)
        : sweep.binary('shift-right', part, unit.shift);
    const rest = sweep.binary(
      'and',
      loadUnit(load, unit, sweep),
      (kept.right >>> unit.shift) & lowBits(8 * unit.bytes),
    );
    const value = sweep.binary('or', rest, lowered);
    return { ...node, address: addressOf(load, unit, sweep), bytes: unit.bytes, value };
  }

  return rewriteValues(procedure, fresh, {
    instruction(node, sweep) {
      if (place !== sweep.vertex) recent.clear();
      place = sweep.vertex;
      if (node.kind === 'Load') recent.add(node);
      if (node.kind === 'Binary') return read(node, sweep);
      const better = node.kind === 'Store' ? write(node, sweep) : undefined;
      if (node.kind === 'Store' || isCall(node)) recent.clear();
      return better;
    },
  });
}

export const narrowFields = definePass('narrow-fields', Ssa, Ssa, {
  Function: (procedure, { fresh }) =>
    uses(procedure, 'and') ? narrow(procedure, fresh) : procedure,
});
