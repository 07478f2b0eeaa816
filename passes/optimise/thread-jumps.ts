/**
 * Jumps past a test whose outcome the jumping block has just settled.
 *
 *   found = 1; goto check   check: if found = 0 goto a else b   =>   found = 1; goto b
 *
 * Coral has no Boolean type, so a program says yes or no with a number and then tests it. This is
 * what is left of such a procedure after it has been inlined.
 */
import { graphOf } from '../analysis/graph.ts';
import { isNumber, resultsOf } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow, type Instruction, type Operand } from '../languages/flow.ts';
import { outcomeOf } from './arithmetic.ts';
import { jump, mapped, pruned, withBlocks, withCode } from './edit.ts';

/** What an operand holds after the instructions, as far as their copies show. */
function valueAfter(instructions: readonly Instruction[], operand: Operand): number | undefined {
  let value = operand;
  for (const node of instructions.toReversed()) {
    if (!resultsOf(node).some((name) => name === value)) continue;
    if (node.kind !== 'Copy') return undefined;
    value = node.from;
  }
  return isNumber(value) ? value : undefined;
}

const mostCopies = 2;

export const threadJumps = definePass('thread-jumps', Flow, Flow, {
  Function(procedure) {
    const graph = graphOf(procedure);
    function threaded(block: Block): Block {
      if (block.exit.kind !== 'Jump' || !graph.has(block.label)) return block;
      const next = graph.at(block.exit.target);
      const { instructions, exit } = procedure.blocks[next.index];
      // To jump past the header of a loop would make a second way into it.
      const isHeader = next.dominates(next.predecessors[next.predecessors.length - 1]);
      if (exit.kind !== 'Branch' || isHeader || instructions.length > mostCopies) return block;
      const code = [...block.instructions, ...instructions];
      const [left, right] = [valueAfter(code, exit.left), valueAfter(code, exit.right)];
      if (left === undefined || right === undefined) return block;
      if (instructions.some(({ kind }) => kind !== 'Copy')) return block;
      return withCode(block, code, jump(outcomeOf(exit, left, right), exit.span));
    }
    return pruned(withBlocks(procedure, mapped(procedure.blocks, threaded)));
  },
});
