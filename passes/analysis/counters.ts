/** Finds the variables that a loop moves on by the same amount in every trip. */
import type { Operand, Temporary } from '../languages/flow.ts';
import type { Phi, SsaProcedure } from '../languages/ssa.ts';
import { definitionsOf, isInvariant } from './definitions.ts';
import type { SizeOf } from './effects.ts';
import type { Interval } from './intervals.ts';
import { linearForm } from './linear.ts';
import type { Loop } from './loops.ts';
import { type Access, type Binary, isAccess, isAddress } from './operands.ts';
import { pointersOf } from './pointers.ts';
import { remembered } from './tables.ts';

/** `name = phi(first, step.to)`, where `step` adds `stride` to `name`. */
export interface Counter {
  readonly name: Temporary;
  readonly phi: Phi;
  readonly first: Operand;
  readonly step: Binary;
  readonly stride: Operand;
}

function findCounters(loop: Loop, procedure: SsaProcedure): Counter[] {
  const definitions = definitionsOf(procedure);
  const { preheader } = loop;
  if (!preheader || loop.latches.length > 1) return [];
  return procedure.blocks[loop.header.index].phis.flatMap((phi) => {
    const { to: name, inputs } = phi;
    const [first, next] = inputs[0].from === preheader.label ? inputs : inputs.toReversed();
    const step = definitions.get(next.value)?.node;
    if (step?.kind !== 'Binary' || (step.operator !== 'add' && step.operator !== 'step')) return [];
    const [base, stride] = step.left === name ? [step.left, step.right] : [step.right, step.left];
    const isSteady = base === name && isInvariant(stride, loop, definitions);
    return isSteady ? [{ name, phi, first: first.value, step, stride }] : [];
  });
}

const countersByLoop = remembered((procedure: SsaProcedure) =>
  remembered((loop: Loop) => findCounters(loop, procedure)),
);

export const countersOf = (loop: Loop, procedure: SsaProcedure): readonly Counter[] =>
  countersByLoop(procedure)(loop);

/**
 * The most trips that a loop can complete. One that walks through a declaration in every trip must
 * stop by the end of it, since what a subscript does beyond that is undefined.
 */
export function mostTrips(
  loop: Loop,
  procedure: SsaProcedure,
  sizeOf: SizeOf,
  rangeOf: (stride: Operand) => Interval,
): number {
  const definitions = definitionsOf(procedure);
  const counters = countersOf(loop, procedure);
  const varies = (value: Operand): boolean => !isInvariant(value, loop, definitions);

  function bound({ address }: Access): number {
    const form = linearForm(address, (v) => (varies(v) ? definitions.get(v)?.node : undefined));
    const [term, other] = form.terms.filter(({ value }) => varies(value));
    const counter = counters.find(({ name }) => name === term?.value);
    if (!counter || other) return Infinity;
    const named = [counter.first, ...form.terms.map(({ value }) => value)].find(isAddress);
    const size = sizeOf(named?.name ?? pointersOf(procedure).targetOf(address)) ?? Infinity;
    const { low, high } = rangeOf(counter.stride);
    const paces = [low, high].map((stride) => Math.abs(stride * term.scale));
    if (low * high <= 0 || Math.max(...paces) >= 2 ** 31) return Infinity;
    return Math.ceil(size / Math.min(...paces));
  }

  return [...loop.members]
    .filter((vertex) => counters.length > 0 && loop.alwaysRuns(vertex))
    .flatMap(({ index }) => procedure.blocks[index].instructions.filter(isAccess))
    .reduce((least, access) => Math.min(least, bound(access)), Infinity);
}
