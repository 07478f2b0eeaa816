/**
 * Finds the loops of a flow graph. A jump to a block that dominates it is a back edge: its target
 * is the header of a loop, and its source a latch. A cycle with two ways in is not counted.
 */
import type { Block } from '../languages/flow.ts';
import { type Graph, graphOf, type Shape, type Vertex } from './graph.ts';
import { remembered } from './tables.ts';

export interface Edge {
  readonly from: Vertex;
  readonly to: Vertex;
}

export class Loop {
  parent: Loop | undefined;
  depth = 1;
  isInnermost = true;
  /** In the graph's order, with those of inner loops. */
  readonly members = new Set<Vertex>();

  constructor(
    readonly header: Vertex,
    readonly latches: readonly Vertex[],
  ) {}

  /** The block that runs just once before the loop, if there is one. */
  get preheader(): Vertex | undefined {
    const [first, second] = this.header.predecessors.filter((each) => !this.members.has(each));
    return !second && first.successors.length === 1 ? first : undefined;
  }

  get exits(): Edge[] {
    return [...this.members].flatMap((from) =>
      from.successors.filter((to) => !this.members.has(to)).map((to) => ({ from, to })),
    );
  }

  /** Whether each complete trip round the loop runs this block. */
  alwaysRuns(vertex: Vertex): boolean {
    return this.latches.every((latch) => vertex.dominates(latch));
  }

  blocksIn<B extends Block>({ blocks }: { readonly blocks: readonly B[] }): B[] {
    return [...this.members].map(({ index }) => blocks[index]);
  }
}

export interface Loops {
  /** Outer loops come before those inside them. */
  readonly all: readonly Loop[];
  /** The innermost loop that holds each block. */
  readonly around: ReadonlyMap<Vertex, Loop>;
}

/** Walks back from the latches to the header, stepping over the inner loops already found. */
function claimBlocks(loop: Loop, around: Map<Vertex, Loop>): void {
  around.set(loop.header, loop);
  const waiting = new Set(loop.latches);
  for (const vertex of waiting) {
    let inner = around.get(vertex);
    while (inner?.parent) inner = inner.parent;
    if (inner === loop) continue;
    if (inner) inner.parent = loop;
    else around.set(vertex, loop);
    for (const each of (inner?.header ?? vertex).predecessors) waiting.add(each);
  }
}

const loopsOfGraph = remembered(({ order }: Graph): Loops => {
  const around = new Map<Vertex, Loop>();
  const all = order.flatMap((header) => {
    const latches = header.predecessors.filter((each) => header.dominates(each));
    return latches.length > 0 ? [new Loop(header, latches)] : [];
  });
  for (const loop of all.toReversed()) claimBlocks(loop, around);
  for (const loop of all) {
    if (!loop.parent) continue;
    loop.depth = loop.parent.depth + 1;
    loop.parent.isInnermost = false;
  }
  for (const vertex of order) {
    for (let loop = around.get(vertex); loop; loop = loop.parent) loop.members.add(vertex);
  }
  return { all, around };
});

export const loopsOf = (procedure: Shape): Loops => loopsOfGraph(graphOf(procedure));

/** How many loops hold the block. */
export function depthOf(procedure: Shape): (label: string) => number {
  const [graph, { around }] = [graphOf(procedure), loopsOf(procedure)];
  return (label) => (graph.has(label) ? (around.get(graph.at(label))?.depth ?? 0) : 0);
}
