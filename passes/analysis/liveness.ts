/** Outside SSA form: where each temporary holds a value that may yet be read. */
import type { Procedure, Temporary } from '../languages/flow.ts';
import { reachable } from './components.ts';
import { graphOf, type Vertex } from './graph.ts';
import { isTemporary, operandsOf, resultsOf } from './operands.ts';

export interface Lifetime {
  readonly setIn: ReadonlySet<Vertex>;
  /** The blocks at whose start it is live. */
  readonly liveInto: ReadonlySet<Vertex>;
}

function note(table: Map<Temporary, Set<Vertex>>, name: Temporary, vertex: Vertex): void {
  table.set(name, (table.get(name) ?? new Set<Vertex>()).add(vertex));
}

/**
 * Temporaries that never carry a value from one block to another are left out. None is followed
 * much further than `mostBlocks`.
 */
export function lifetimesOf(
  procedure: Procedure,
  isWanted: (name: Temporary) => boolean = () => true,
  mostBlocks = Infinity,
): Map<Temporary, Lifetime> {
  const sets = new Map<Temporary, Set<Vertex>>();
  const readsBeforeSetting = new Map<Temporary, Set<Vertex>>();
  for (const vertex of graphOf(procedure).order) {
    const { instructions, exit } = procedure.blocks[vertex.index];
    for (const node of [...instructions, exit]) {
      for (const name of operandsOf(node)) {
        if (!isTemporary(name) || !isWanted(name) || sets.get(name)?.has(vertex)) continue;
        note(readsBeforeSetting, name, vertex);
      }
      for (const name of resultsOf(node)) if (isWanted(name)) note(sets, name, vertex);
    }
  }
  const lifetimes = new Map<Temporary, Lifetime>();
  for (const [name, reads] of readsBeforeSetting) {
    const setIn = sets.get(name) ?? new Set();
    let followed = 0;
    const earlier = ({ predecessors }: Vertex): Vertex[] =>
      followed++ >= mostBlocks ? [] : predecessors.filter((each) => !setIn.has(each));
    lifetimes.set(name, { setIn, liveInto: reachable(reads, earlier) });
  }
  return lifetimes;
}
