/**
 * Guesses how often each block runs. A loop is taken to go round eight times, and a branch inside
 * it to go each way equally often.
 */
import { graphOf, type Shape, type Vertex } from './graph.ts';
import { loopsOf } from './loops.ts';

const trips = 8;
const mostOften = trips ** 8;
/** After a long chain of tests the guess is worth little, so it stops falling. */
const leastShare = 1 / 4;

export function frequencyOf(procedure: Shape): (label: string) => number {
  const [graph, { around }] = [graphOf(procedure), loopsOf(procedure)];
  const depthAt = (vertex: Vertex): number => around.get(vertex)?.depth ?? 0;
  /** Of the trips of the innermost loop around a block, the share that reach it. */
  const shares = new Map<Vertex, number>();
  for (const vertex of graph.order) {
    const isStart = vertex.rank === 0 || around.get(vertex)?.header === vertex;
    const share = isStart ? 1 : Math.min(1, Math.max(shares.get(vertex) ?? 0, leastShare));
    shares.set(vertex, share);
    const goesOn = (next: Vertex): boolean =>
      depthAt(next) >= depthAt(vertex) && procedure.blocks[next.index].exit.kind !== 'Fail';
    const ways = vertex.successors.filter(goesOn).length;
    for (const next of vertex.successors) {
      if (next.rank <= vertex.rank) continue;
      // A loop is sure to be left in the end.
      shares.set(next, (shares.get(next) ?? 0) + (goesOn(next) ? share / ways : 1));
    }
  }
  return (label) => {
    if (!graph.has(label)) return 1;
    const vertex = graph.at(label);
    return Math.min(trips ** depthAt(vertex), mostOften) * (shares.get(vertex) ?? 1);
  };
}
