/**
 * The shape of a procedure: which blocks lead to which, and which dominate which. One block
 * dominates another if every path from the entry to the other passes through it.
 */
import type { Span } from '../framework/span.ts';
import { targetsOf } from './operands.ts';
import { areEqual, entry, remembered } from './tables.ts';

/** All that a graph needs of a procedure, so that flow graphs and 68000 code can both have one. */
export interface Shape {
  readonly span: Span;
  readonly blocks: readonly Block[];
}

interface Block {
  readonly label: string;
  readonly exit: Parameters<typeof targetsOf>[0];
}

export class Vertex {
  readonly successors: Vertex[] = [];
  readonly predecessors: Vertex[] = [];
  /** The nearest other block that dominates this one. The entry has itself. */
  dominator: Vertex = this;
  /** The blocks of which this is the `dominator`. */
  readonly children: Vertex[] = [];
  /** Its place in the graph's `order`. */
  rank = -1;
  /** The dominator tree is numbered so that a block's descendants follow it without a gap. */
  number = 0;
  descendants = 0;

  /** `index` is its place among the procedure's blocks. */
  constructor(
    readonly label: string,
    readonly index: number,
  ) {}

  dominates(other: Vertex): boolean {
    return this.number <= other.number && other.number <= this.number + this.descendants;
  }
}

/** Each block that can be reached, ahead of its successors except where a loop goes back. */
function reversePostorder(blocks: readonly Block[]): Vertex[] {
  const vertices = new Map(blocks.map(({ label }, index) => [label, new Vertex(label, index)]));
  const finished: Vertex[] = [];
  function visit(vertex: Vertex): void {
    vertex.rank = 0;
    for (const label of new Set(targetsOf(blocks[vertex.index].exit))) {
      vertex.successors.push(entry(vertices, label));
    }
    for (const next of vertex.successors.toReversed()) if (next.rank < 0) visit(next);
    finished.push(vertex);
  }
  visit(entry(vertices, blocks[0].label));
  return finished.reverse();
}

function commonDominator(first: Vertex, second: Vertex): Vertex {
  let [a, b] = [first, second];
  while (a !== b) {
    if (a.rank > b.rank) a = a.dominator;
    else b = b.dominator;
  }
  return a;
}

/** The method of Cooper, Harvey and Kennedy: improve a guess until it stops changing. */
function findDominators(order: readonly Vertex[]): void {
  const [start, rest] = [order[0], order.slice(1)];
  const hasGuess = (vertex: Vertex): boolean => vertex === start || vertex.dominator !== vertex;
  for (let changed = true; changed; ) {
    changed = false;
    for (const vertex of rest) {
      // Taking the latest first climbs a long ELSE IF chain once, and not once for each arm.
      const dominator = vertex.predecessors.filter(hasGuess).reduceRight(commonDominator);
      changed ||= dominator !== vertex.dominator;
      vertex.dominator = dominator;
    }
  }
  for (const vertex of rest) vertex.dominator.children.push(vertex);
  for (const vertex of rest.toReversed()) vertex.dominator.descendants += vertex.descendants + 1;
}

export class Graph {
  readonly order: readonly Vertex[];
  private readonly vertices = new Map<string, Vertex>();

  constructor(private readonly blocks: readonly Block[]) {
    this.order = reversePostorder(blocks);
    this.order.forEach((vertex, rank) => {
      vertex.rank = rank;
      this.vertices.set(vertex.label, vertex);
      for (const next of vertex.successors) next.predecessors.push(vertex);
    });
    findDominators(this.order);
    for (const vertex of this.order) {
      let number = vertex.number + 1;
      for (const child of vertex.children) {
        child.number = number;
        number += child.descendants + 1;
      }
    }
  }

  /** Whether the block can be reached. */
  has(label: string): boolean {
    return this.vertices.has(label);
  }

  at(label: string): Vertex {
    return entry(this.vertices, label);
  }

  describes(blocks: readonly Block[]): boolean {
    const isAlike = ({ label, exit }: Block, index: number): boolean => {
      const old = this.blocks[index];
      if (label !== old.label) return false;
      return exit === old.exit || areEqual(targetsOf(exit), targetsOf(old.exit));
    };
    return (
      blocks === this.blocks || (blocks.length === this.blocks.length && blocks.every(isAlike))
    );
  }
}

/** Most passes change instructions but not jumps, so a procedure's last graph often still fits. */
const latest = new WeakMap<Span, Graph>();

export const graphOf = remembered(({ blocks, span }: Shape): Graph => {
  const known = latest.get(span);
  const graph = known?.describes(blocks) ? known : new Graph(blocks);
  latest.set(span, graph);
  return graph;
});
