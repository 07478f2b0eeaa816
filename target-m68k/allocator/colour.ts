/**
 * Colours the graph, as Chaitin and Briggs did. Nodes are taken out one at a time, easy ones
 * first, and then put back in reverse, each with a colour that its neighbours have left free.
 */
import { allRegisters } from '../../passes/analysis/machine-operands.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';
import { countOf, merged } from './coalesce.ts';
import type { Colours, Interference, Value } from './interference.ts';

/** When no node is easy, the one that is cheapest to spill goes next. It may yet get a colour. */
function removalOrder(values: readonly Value[]): Value[] {
  const compete = (a: Value, b: Value): boolean => (a.allowed & b.allowed) !== 0;
  /** For each node still in the graph, its rivals less its colours. Below zero, it is easy. */
  const excess = new Map<Value, number>();
  for (const value of values) {
    let rivals = 0;
    for (const other of value.neighbours) if (compete(value, other)) rivals++;
    excess.set(value, rivals - countOf(value.allowed));
  }
  const isEasy = (value: Value): boolean => (excess.get(value) ?? 0) < 0;
  const easy = values.filter(isEasy);
  const worth = ({ cost, neighbours }: Value): number =>
    Math.min(cost, Number.MAX_VALUE) / (1 + Math.sqrt(neighbours.size));
  const hard = values.filter((value) => !isEasy(value)).sort((a, b) => worth(b) - worth(a));

  const order: Value[] = [];
  for (let value = easy.pop() ?? hard.pop(); value; value = easy.pop() ?? hard.pop()) {
    if (!excess.delete(value)) continue;
    order.push(value);
    for (const other of value.neighbours) {
      const left = excess.get(other);
      if (left === undefined || !compete(value, other)) continue;
      excess.set(other, left - 1);
      if (left === 0) easy.push(other);
    }
  }
  return order;
}

function freeFor({ allowed, neighbours }: Value): Colours {
  let free = allowed;
  for (const other of neighbours) free &= ~(other.colour ?? 0);
  return free;
}

/** d0, d1, a0 and a1 need no saving, so they are tried first. */
const preference = [0, 1, 8, 9, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14].map((n) => 1 << n);

/** The free colour that saves most copying, and that spoils least for the nodes still to come. */
function bestColour(value: Value, free: Colours): Colours | undefined {
  const scores = preference.map(() => 0);
  const favour = (colours: Colours, weight: number): void => {
    for (let i = 0; i < preference.length; i++) if (colours & preference[i]) scores[i] += weight;
  };
  for (const { other, weight } of value.partners) {
    const partner = typeof other === 'number' ? undefined : merged(other);
    if (typeof other === 'number') favour(other, weight);
    else if (partner?.colour) favour(partner.colour, weight);
    else if (partner && partner !== value) favour(partner.allowed, weight / 4);
  }
  for (const other of value.neighbours) {
    if (!other.colour && countOf(other.allowed) < 9) favour(other.allowed, -0.01);
  }
  let best: number | undefined;
  for (let i = 0; i < preference.length; i++) {
    if (free & preference[i] && (best === undefined || scores[i] > scores[best] + 0.02)) best = i;
  }
  return best === undefined ? undefined : preference[best];
}

export function colour(graph: Interference): {
  colours: Map<Register, Register>;
  spilled: Register[][];
} {
  const colours = new Map<Register, Register>();
  const spilled: Register[][] = [];
  for (const value of removalOrder(
    graph.values.filter(({ mergedInto }) => !mergedInto),
  ).reverse()) {
    value.colour = bestColour(value, freeFor(value));
    if (!value.colour) spilled.push(value.registers);
    else
      for (const register of value.registers)
        colours.set(register, allRegisters[31 - Math.clz32(value.colour)]);
  }
  return { colours, spilled };
}
