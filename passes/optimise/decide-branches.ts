/**
 * Removes a test whose outcome follows from the ranges of its operands, or from an earlier test.
 *
 *   d = x & 7; e = d + 1; if e = 0 goto fail else go   =>   d = x & 7; e = d + 1; goto go
 *
 * Most are tests that the compiler put in: of a divisor, a step's sign, a subscript, or the way
 * into a loop.
 */
import { graphOf } from '../analysis/graph.ts';
import { rangesOf } from '../analysis/ranges.ts';
import { definePass } from '../framework/pass.ts';
import { Ssa } from '../languages/ssa.ts';
import { jump, mapped, pruned, withBlocks } from './edit.ts';

export const decideBranches = definePass('decide-branches', Ssa, Ssa, (program) => ({
  Function(procedure) {
    const graph = graphOf(procedure);
    const ranges = rangesOf(procedure, program);
    const blocks = mapped(procedure.blocks, (block) => {
      const { label, exit } = block;
      if (exit.kind !== 'Branch' || exit.bytes < 4) return block;
      const answer = ranges.answer(exit, graph.at(label));
      if (answer === undefined) return block;
      return { ...block, exit: jump(answer ? exit.yes : exit.no, exit.span) };
    });
    return pruned(withBlocks(procedure, blocks));
  },
}));
