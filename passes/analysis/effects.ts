/**
 * What memory each instruction may read and write, calls included.
 *
 * A set of regions is a row of bits, one for each static or slot and one for all unnamed memory.
 * In a large program several names share a bit: that is safe, and keeps the sets short.
 */
import type { Block, FlowProgram, Instruction, Procedure } from '../languages/flow.ts';
import { linuxSymbol } from '../languages/routines.ts';
import { calleeOf, callGraphOf } from './calls.ts';
import { isAccess, isCall, isNumber } from './operands.ts';
import { pointersOf } from './pointers.ts';
import { entry, remembered } from './tables.ts';

export interface Effect {
  readonly reads: bigint;
  readonly writes: bigint;
}

export type EffectOf = (node: Instruction, procedure: Procedure) => Effect;

const namedBits = 127;
const unnamed = 1n << BigInt(namedBits);
const nothing: Effect = { reads: 0n, writes: 0n };
const anything: Effect = { reads: -1n, writes: -1n };
const linuxExits = [1, 247];

export const overlap = (a: bigint, b: bigint): boolean => (a & b) !== 0n;

export function together(effects: readonly Effect[]): Effect {
  let { reads, writes } = nothing;
  for (const effect of effects) {
    if (effect === nothing) continue;
    reads |= effect.reads;
    writes |= effect.writes;
  }
  return { reads, writes };
}

export const effectOfBlocks = (
  blocks: readonly Block[],
  procedure: Procedure,
  effectOf: EffectOf,
): Effect =>
  together(blocks.flatMap((block) => block.instructions.map((node) => effectOf(node, procedure))));

function escapedNames({ data, procedures }: FlowProgram): string[] {
  const fromData = data.flatMap((datum) => {
    if (datum.kind === 'Absolute') return [];
    const targets = datum.pointers.map(({ to }) => to.name);
    return datum.shared.length > 0 ? [datum.name, ...targets] : targets;
  });
  return [...fromData, ...procedures.flatMap((each) => [...pointersOf(each).escaped])];
}

export const effectsOf = remembered((program: FlowProgram): EffectOf => {
  const { procedures, groups } = callGraphOf(program);
  const slots = program.procedures.flatMap((procedure) => procedure.slots);
  const names = [...program.data, ...slots].map(({ name }) => name);
  const bits = new Map(names.map((name, index) => [name, 1n << BigInt(index % namedBits)]));
  const unknown = escapedNames(program).reduce(
    (all, name) => all | (bits.get(name) ?? 0n),
    unnamed,
  );
  const summaries = new Map([...procedures.keys()].map((name) => [name, nothing]));

  const effectOf: EffectOf = (node, procedure) => {
    if (isAccess(node)) {
      const region = bits.get(pointersOf(procedure).targetOf(node.address) ?? '') ?? unknown;
      if (node.volatile) return { reads: unknown | region, writes: unknown | region };
      return node.kind === 'Load' ? { reads: region, writes: 0n } : { reads: 0n, writes: region };
    }
    if (!isCall(node)) return nothing;
    const callee = calleeOf(node) ?? '';
    if (summaries.has(callee)) return entry(summaries, callee);
    if (node.kind !== 'Call' || callee !== linuxSymbol) return anything;
    // All data must be up to date when the program ends.
    const [number] = node.operands;
    const mayExit = !isNumber(number) || linuxExits.includes(number);
    return { reads: mayExit ? anything.reads : unknown, writes: unknown };
  };

  for (const group of groups) {
    const effect = together(group.map((each) => effectOfBlocks(each.blocks, each, effectOf)));
    for (const { name } of group) summaries.set(name, effect);
  }
  return effectOf;
});

/** The procedures that cannot end the program, by a failure or a call of what we cannot see. */
export const alwaysReturning = remembered(
  (program: FlowProgram): ReadonlySet<string | undefined> => {
    const names = new Set<string | undefined>();
    const goesOn = ({ instructions, exit }: Block): boolean =>
      exit.kind !== 'Fail' &&
      instructions.every((node) => !isCall(node) || names.has(calleeOf(node)));
    for (const group of callGraphOf(program).groups) {
      for (const { name } of group) names.add(name);
      if (group.every(({ blocks }) => blocks.every(goesOn))) continue;
      for (const { name } of group) names.delete(name);
    }
    return names;
  },
);

const staticSizes = remembered(
  ({ data }: FlowProgram) => new Map(data.map(({ name, size }) => [name, size])),
);

/** The size of a static or a slot, by its name. */
export type SizeOf = (name: string | undefined) => number | undefined;

export function sizesOf(program: FlowProgram, { slots }: Procedure): SizeOf {
  const own = new Map(slots.map(({ name, size }) => [name, size]));
  return (name = '') => own.get(name) ?? staticSizes(program).get(name);
}
