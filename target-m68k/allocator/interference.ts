/** Builds the graph that the allocator colours: a node for each value, an edge for each clash. */

import { frequencyOf } from '../../passes/analysis/frequencies.ts';
import {
  allRegisters,
  isMemory,
  isRegister,
  isVirtual,
  mention,
  read,
} from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import type { Live, Step } from '../../passes/languages/m68k.ts';
import type { Location, Register } from '../../passes/languages/m68k-fields.ts';
import { classesNeeded } from './classes.ts';

/** A set of real registers: bit n stands for `allRegisters[n]`. */
export type Colours = number;
const classColours = { data: 0x00ff, address: 0x7f00 } as const;
const colourOf = new Map(allRegisters.map((register, n) => [register, 1 << n]));

export interface Value {
  /** The virtual registers that have been merged into this node. */
  readonly registers: Register[];
  readonly neighbours: Set<Value>;
  allowed: Colours;
  /** What keeping it in memory would cost. */
  cost: number;
  /** What it is copied to or from, with how often. Sharing a colour with one saves the copy. */
  readonly partners: { readonly other: Value | Colours; readonly weight: number }[];
  mergedInto?: Value;
  colour?: Colours;
}

export interface Interference {
  readonly values: Value[];
  readonly copies: { readonly a: Value; readonly b: Value; readonly weight: number }[];
}

/**
 * With more values than this live at once, the rest go straight to memory: the graph stays small.
 */
const mostLive = 64;

export function interferenceOf(
  blocks: readonly Sort<typeof Live, 'block'>[],
  constants: ReadonlyMap<Register, Location>,
  brief: ReadonlySet<Register>,
): Interference {
  const values = new Map<Register, Value>();
  const copies: Interference['copies'] = [];
  const live = new Set<Value>();
  const tested = new Set<Value>();
  let busy: Colours = 0;
  let weight = 1;

  function nodeFor(register: Register): Value {
    let value = values.get(register);
    if (!value) {
      const cost = brief.has(register) ? Number.POSITIVE_INFINITY : 0;
      value = { registers: [register], neighbours: new Set(), allowed: 0x7fff, cost, partners: [] };
      values.set(register, value);
    }
    return value;
  }

  function enliven(register: Register): void {
    const value = isVirtual(register) && nodeFor(register);
    if (!value) busy |= colourOf.get(register) ?? 0;
    else if (live.size < mostLive || live.has(value) || brief.has(register)) live.add(value);
    else value.allowed = 0;
  }

  /** A register that is set clashes with all that is live, except the one that it copies. */
  function clash(register: Register, except?: Location): void {
    const spared = isRegister(except) ? except : '';
    const copied = values.get(spared);
    if (!isVirtual(register)) {
      for (const other of live)
        if (other !== copied) other.allowed &= ~(colourOf.get(register) ?? 0);
      return;
    }
    const value = nodeFor(register);
    value.allowed &= ~(busy & ~(colourOf.get(spared) ?? 0));
    for (const other of live) {
      if (other === value || other === copied) continue;
      value.neighbours.add(other);
      other.neighbours.add(value);
    }
  }

  function noteCopy(from: Register, to: Register): void {
    const [a, b] = [from, to].map((register) =>
      isVirtual(register) ? nodeFor(register) : (colourOf.get(register) ?? 0),
    );
    if (typeof a === 'object') a.partners.push({ other: b, weight });
    if (typeof b === 'object') b.partners.push({ other: a, weight });
    // Merged with anything else, a constant could no longer be remade, nor a brief register stay
    // brief.
    const mayMerge = [from, to].every(
      (register) => !constants.has(register) && !brief.has(register),
    );
    if (typeof a === 'object' && typeof b === 'object' && mayMerge) copies.push({ a, b, weight });
  }

  let [used, set]: Register[][] = [[], []];
  const mentions = { use: (r: Register) => used.push(r), set: (r: Register) => set.push(r) };
  const restrict = (r: Register, kind: 'data' | 'address'): void => {
    if (isVirtual(r)) nodeFor(r).allowed &= classColours[kind];
  };

  /** A constant that is spilled costs only its fetch, and is then not loaded at all. */
  function charge(register: Register): void {
    if (!isVirtual(register)) return;
    if (!constants.has(register)) nodeFor(register).cost += weight;
    else if (!set.includes(register)) nodeFor(register).cost += weight / 3;
  }

  function stepBack(step: Step): void {
    used = [];
    set = [];
    mention(step, mentions);
    classesNeeded(step, restrict);
    // An address register can count, but it sets no flags, so a loop's test would need a CMPA.
    if (
      step.kind === 'Branch' &&
      step.right === 0 &&
      isRegister(step.left) &&
      isVirtual(step.left)
    ) {
      if (weight > 1) tested.add(nodeFor(step.left));
    }
    const isCopy = step.kind === 'Move' && isRegister(step.from) && isRegister(step.to);
    if (isCopy) noteCopy(used[0], set[0]);
    for (const register of set) enliven(register);
    for (const register of set) clash(register, isCopy ? step.from : undefined);
    if (step.kind === 'Code') {
      // These are changed while the inputs, and the addresses of outputs, are still needed.
      const outputs = step.operands.filter((_, i) => step.text.operands[i].output);
      for (const { location } of outputs)
        if (isMemory(location)) read(location, { use: enliven, set() {} });
      for (const register of set) clash(register);
      for (const register of used) enliven(register);
      for (const register of step.destroys) clash(register);
      for (const { location, early } of outputs) if (early && isRegister(location)) clash(location);
    }
    for (const register of set) {
      if (isVirtual(register)) live.delete(nodeFor(register));
      else busy &= ~(colourOf.get(register) ?? 0);
    }
    for (const register of used) enliven(register);
    used.forEach(charge);
    set.forEach(charge);
  }

  const often = frequencyOf({ blocks, span: blocks[0].span });
  for (const { label, instructions, exit, liveOut } of blocks) {
    live.clear();
    [busy, weight] = [0, often(label)];
    for (const register of liveOut) enliven(register);
    stepBack(exit);
    for (let at = instructions.length - 1; at >= 0; at--) stepBack(instructions[at]);
  }
  for (const value of tested) value.allowed = value.allowed & classColours.data || value.allowed;
  return { values: [...values.values()], copies };
}
