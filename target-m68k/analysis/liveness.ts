/** A variable is live where some path leads to a use of it without setting it first. */

import type { Graph } from '../../passes/analysis/graph.ts';
import type { Mentions } from '../../passes/analysis/machine-operands.ts';
import type { Register } from '../../passes/languages/m68k-fields.ts';

/**
 * The variables that are live at the end of each block, in the graph's order. Each is followed back
 * from its uses until its settings, so the time taken is in proportion to the size of the answer.
 */
export function liveAtEnds(
  { order }: Graph,
  scan: (block: number, mentions: Mentions) => void,
): Register[][] {
  const facts = new Map<Register, { usedIn: number[]; setIn: number[] }>();
  let block = 0;
  const about = (variable: Register): { usedIn: number[]; setIn: number[] } => {
    let found = facts.get(variable);
    if (!found) {
      found = { usedIn: [], setIn: [] };
      facts.set(variable, found);
    }
    return found;
  };
  const mentions: Mentions = {
    use(variable) {
      const { usedIn, setIn } = about(variable);
      if (setIn[setIn.length - 1] !== block) usedIn.push(block);
    },
    set: (variable) => about(variable).setIn.push(block),
  };
  for (; block < order.length; block++) scan(block, mentions);

  const liveOut = order.map((): Register[] => []);
  // A block bears the number of the variable that is being followed, so no mark is ever cleared.
  const [sets, liveAtStart, liveAtEnd] = [0, 1, 2].map(() => new Int32Array(liveOut.length));
  let mark = 0;
  for (const [variable, { usedIn: pending, setIn }] of facts) {
    mark++;
    for (const setter of setIn) sets[setter] = mark;
    for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
      if (liveAtStart[at] === mark) continue;
      liveAtStart[at] = mark;
      for (const { rank: from } of order[at].predecessors) {
        if (liveAtEnd[from] === mark) continue;
        liveAtEnd[from] = mark;
        liveOut[from].push(variable);
        if (sets[from] !== mark) pending.push(from);
      }
    }
  }
  return liveOut;
}
