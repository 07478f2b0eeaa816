/** One block dominates another if every path from the entry to the other goes through it. */
import { cached, type Graph } from './graph.ts';

export interface Dominators {
  /** The nearest other block that dominates each one. The entry is given itself. */
  readonly parent: readonly number[];
  readonly children: readonly (readonly number[])[];
  dominates(above: number, below: number): boolean;
}

/** Cooper, Harvey and Kennedy's method: go round until nothing changes, which is soon. */
function parents({ predecessors }: Graph): number[] {
  const parent = predecessors.map((_, block): number => (block === 0 ? 0 : -1));
  const meet = (first: number, second: number): number => {
    let [a, b] = [first, second];
    while (a !== b) {
      if (a > b) a = parent[a];
      else b = parent[b];
    }
    return a;
  };
  for (let changed = true; changed; ) {
    changed = false;
    for (let block = 1; block < parent.length; block++) {
      // Latest first, so that the arms of a long ELSE IF chain meet in linear time.
      const found = predecessors[block].filter((from) => parent[from] >= 0).reduceRight(meet);
      changed ||= found !== parent[block];
      parent[block] = found;
    }
  }
  return parent;
}

export const dominatorsOf = cached((graph: Graph): Dominators => {
  const parent = parents(graph);
  const children = parent.map((): number[] => []);
  const size = parent.map(() => 1);
  for (let block = parent.length - 1; block > 0; block--) size[parent[block]] += size[block];
  // Numbering the tree in preorder gives each block's descendants one run of numbers.
  const first = parent.map(() => 0);
  const next = parent.map(() => 1);
  for (let block = 1; block < parent.length; block++) {
    children[parent[block]].push(block);
    first[block] = next[parent[block]];
    next[parent[block]] += size[block];
    next[block] = first[block] + 1;
  }
  const dominates = (a: number, b: number): boolean =>
    first[a] <= first[b] && first[b] < first[a] + size[a];
  return { parent, children, dominates };
});
