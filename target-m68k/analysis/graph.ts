/** A procedure's blocks as a numbered graph. */
import { targetsOf } from '../../passes/analysis/machine-operands.ts';
import type { Machine } from '../../passes/languages/m68k.ts';

export interface Graph {
  /** The labels of the reachable blocks, in reverse postorder: so the entry is 0. */
  readonly labels: readonly string[];
  readonly indexOf: ReadonlyMap<string, number>;
  readonly successors: readonly (readonly number[])[];
  /** A block that has two edges to another appears once among its predecessors. */
  readonly predecessors: readonly (readonly number[])[];
}

/** In reverse postorder, each block comes before its successors, except round a loop. */
export function machineGraph<B extends Machine<'block'>>(
  blocks: readonly B[],
): Graph & { readonly blocks: readonly B[] } {
  const unvisited = new Map(blocks.map((block) => [block.label, block]));
  const order: B[] = [];
  const visit = (label: string): void => {
    const block = unvisited.get(label);
    if (!block) return;
    unvisited.delete(label);
    const targets = targetsOf(block);
    for (let i = targets.length - 1; i >= 0; i--) visit(targets[i]);
    order.push(block);
  };
  visit(blocks[0].label);
  order.reverse();

  const labels = order.map(({ label }) => label);
  const indexOf = new Map(labels.map((label, i) => [label, i]));
  const predecessors = order.map((): number[] => []);
  const successors = order.map((block, from) => {
    const distinct: number[] = [];
    for (const label of targetsOf(block)) {
      const to = indexOf.get(label) ?? 0;
      if (predecessors[to].at(-1) === from) continue;
      predecessors[to].push(from);
      distinct.push(to);
    }
    return distinct;
  });
  return { blocks: order, labels, indexOf, successors, predecessors };
}

/** Remembers what a function gave for each object, which is safe because the IR is frozen. */
export function cached<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}
