/** Finds which temporaries cannot share a name, among those that copies link. */
import type { Procedure, Temporary } from '../languages/flow.ts';
import { graphOf, type Vertex } from './graph.ts';
import { lifetimesOf } from './liveness.ts';
import { resultsOf, temporariesIn } from './operands.ts';
import { append } from './tables.ts';

/**
 * Two temporaries clash if one is set while the other is live, unless it is set to the other.
 * Only pairs in the same family are looked at.
 */
export function clashesOf(
  procedure: Procedure,
  families: ReadonlyMap<Temporary, unknown>,
): Map<Temporary, Temporary[]> {
  const liveInto = new Map<Vertex, Temporary[]>();
  for (const [name, lifetime] of lifetimesOf(procedure, (each) => families.has(each))) {
    for (const vertex of lifetime.liveInto) append(liveInto, vertex, name);
  }
  const clashes = new Map<Temporary, Temporary[]>();
  for (const vertex of graphOf(procedure).order) {
    const live = new Map<unknown, Set<Temporary>>();
    const revive = (name: Temporary): void => {
      const family = families.get(name);
      if (family) live.set(family, (live.get(family) ?? new Set<Temporary>()).add(name));
    };
    const set = (names: readonly Temporary[], source?: unknown): void => {
      names.forEach(revive);
      for (const name of names) {
        const others = live.get(families.get(name));
        others?.delete(name);
        for (const other of others ?? []) {
          if (other === source) continue;
          append(clashes, name, other);
          append(clashes, other, name);
        }
      }
    };
    for (const next of vertex.successors) liveInto.get(next)?.forEach(revive);
    const { instructions, exit } = procedure.blocks[vertex.index];
    for (const node of [...instructions, exit].reverse()) {
      set(resultsOf(node), node.kind === 'Copy' ? node.from : undefined);
      temporariesIn(node).forEach(revive);
    }
    if (vertex.rank === 0) set(procedure.parameters);
  }
  return clashes;
}
