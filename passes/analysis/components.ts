/** The strongly connected components of a graph, by Tarjan's algorithm. */

/**
 * Groups the nodes so that two share a group if each can reach the other. A group comes after
 * all those that it can reach: for a call graph, callees before their callers.
 */
export function components<N>(nodes: Iterable<N>, successors: (node: N) => Iterable<N>): N[][] {
  const finished = Number.POSITIVE_INFINITY;
  const lowest = new Map<N, number>();
  const open: N[] = [];
  const groups: N[][] = [];

  /** The earliest place in `open` that the node can reach. */
  function visit(node: N): number {
    const known = lowest.get(node);
    if (known !== undefined) return known;
    const place = open.push(node) - 1;
    let reach = place;
    lowest.set(node, place);
    for (const next of successors(node)) reach = Math.min(reach, visit(next));
    lowest.set(node, reach);
    if (reach < place) return reach;
    const group = open.splice(place);
    for (const member of group) lowest.set(member, finished);
    groups.push(group);
    return finished;
  }

  for (const node of nodes) visit(node);
  return groups;
}

/** The nodes from which there is a path back to themselves. */
export function nodesOnCycles<N>(nodes: Iterable<N>, successors: (node: N) => Iterable<N>): Set<N> {
  const cyclic = ([first, second]: N[]): boolean =>
    second !== undefined || [...successors(first)].includes(first);
  return new Set(components(nodes, successors).filter(cyclic).flat());
}

/** The roots, and all that can be reached from them. */
export function reachable<N>(roots: Iterable<N>, successors: (node: N) => Iterable<N>): Set<N> {
  const found = new Set(roots);
  // A Set's iterator reaches what is added on the way.
  for (const node of found) for (const next of successors(node)) found.add(next);
  return found;
}
