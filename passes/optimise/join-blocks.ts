/**
 * Joins a block to the one before it, if a jump from there is the only way in.
 *
 *   a: x = 1; goto b   b: y = 2; return   =>   a: x = 1; y = 2; return
 *
 * Longer blocks give the passes that look at one block at a time more to see.
 */
import { graphOf } from '../analysis/graph.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow } from '../languages/flow.ts';
import { withBlocks, withCode } from './edit.ts';

export const joinBlocks = definePass('join-blocks', Flow, Flow, {
  Function(procedure) {
    const graph = graphOf(procedure);
    const joinsOn = (label: string): boolean => {
      const [only, other] = graph.at(label).predecessors;
      return only && !other && procedure.blocks[only.index].exit.kind === 'Jump';
    };
    function joined(first: Block): Block {
      const chain = [first];
      let { exit } = first;
      while (exit.kind === 'Jump' && joinsOn(exit.target)) {
        const next = procedure.blocks[graph.at(exit.target).index];
        chain.push(next);
        exit = next.exit;
      }
      if (chain.length === 1) return first;
      return withCode(
        first,
        chain.flatMap(({ instructions }) => instructions),
        exit,
      );
    }
    const firsts = procedure.blocks.filter(({ label }) => graph.has(label) && !joinsOn(label));
    return withBlocks(procedure, firsts.map(joined));
  },
});
