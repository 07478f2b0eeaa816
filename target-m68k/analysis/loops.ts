/** Finds the loops of a graph. An edge back to a block that dominates it closes one. */
import { dominatorsOf } from './dominators.ts';
import { cached, type Graph } from './graph.ts';

export interface Loop {
  /** The one block by which the loop is entered. */
  readonly header: number;
  /** The blocks that jump back to the header. */
  readonly latches: readonly number[];
  /** All of its blocks, those of inner loops too, in the graph's order. */
  readonly blocks: readonly number[];
  readonly outer: Loop | undefined;
  readonly isInnermost: boolean;
  /** 1 for a loop that is inside no other. */
  readonly depth: number;
}

export interface Loops {
  /** Inner loops come before the loops around them. */
  readonly all: readonly Loop[];
  /** The innermost loop that holds each block. */
  readonly of: readonly (Loop | undefined)[];
}

type Growing = { -readonly [K in keyof Loop]: K extends 'blocks' ? number[] : Loop[K] };

export const loopsOf = cached((graph: Graph): Loops => {
  const { dominates } = dominatorsOf(graph);
  const all: Growing[] = [];
  const of = graph.labels.map((): Growing | undefined => undefined);
  /** The largest loop found so far that holds each block. */
  const largest = [...of];

  for (let header = of.length - 1; header >= 0; header--) {
    const latches = graph.predecessors[header].filter((from) => dominates(header, from));
    if (latches.length === 0) continue;
    const loop: Growing = {
      header,
      latches,
      blocks: [],
      outer: undefined,
      isInnermost: true,
      depth: 1,
    };
    const pending = [header, ...latches].reverse();
    for (let block = pending.pop(); block !== undefined; block = pending.pop()) {
      const inner = largest[block];
      if (inner === loop) continue;
      if (inner) [inner.outer, loop.isInnermost] = [loop, false];
      of[block] ??= loop;
      largest[block] = loop;
      loop.blocks.push(block);
      if (block !== header) for (const from of graph.predecessors[block]) pending.push(from);
    }
    loop.blocks.sort((a, b) => a - b);
    all.push(loop);
  }
  for (const loop of all.toReversed()) loop.depth = (loop.outer?.depth ?? 0) + 1;
  return { all, of };
});

export function isInside(block: number, loop: Loop, { of }: Loops): boolean {
  let around = of[block];
  while (around && around.depth > loop.depth) around = around.outer;
  return around === loop;
}

/** A guess at how often each block runs: eight times as often for each loop around it. */
export function frequencies(graph: Graph): number[] {
  return loopsOf(graph).of.map((loop) => 8 ** Math.min(loop?.depth ?? 0, 8));
}
