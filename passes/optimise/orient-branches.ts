/**
 * Turns each branch so that `yes` is the way that it is likelier to go.
 *
 *   if i > n goto done else body   =>   if i <= n goto body else done
 *
 * The back end serves `yes` first when it lays out the blocks. A loop is likely to be entered and
 * to go round again, and a run-time error is not likely at all.
 */
import { graphOf } from '../analysis/graph.ts';
import { depthOf } from '../analysis/loops.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow } from '../languages/flow.ts';
import { negated } from '../languages/operators.ts';
import { mapped, withBlocks } from './edit.ts';

export const orientBranches = definePass('orient-branches', Flow, Flow, {
  Function(procedure) {
    const [graph, depth] = [graphOf(procedure), depthOf(procedure)];
    function likelihood(label: string): number {
      const { exit } = procedure.blocks[graph.at(label).index];
      if (exit.kind === 'Fail') return -1;
      const entersLoop = exit.kind === 'Jump' && depth(exit.target) > depth(label);
      return 2 * depth(label) + Number(entersLoop);
    }
    function oriented(block: Block): Block {
      const { label, exit } = block;
      if (exit.kind !== 'Branch' || !graph.has(label)) return block;
      if (likelihood(exit.yes) >= likelihood(exit.no)) return block;
      return { ...block, exit: { ...exit, test: negated[exit.test], yes: exit.no, no: exit.yes } };
    }
    return withBlocks(procedure, mapped(procedure.blocks, oriented));
  },
});
