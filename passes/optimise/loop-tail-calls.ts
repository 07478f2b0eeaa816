/**
 * Turns a procedure's call of itself into a jump, if it has nothing left to do but return.
 *
 *   r = call @gcd(b, t); return r   =>   a.1 = b; b.1 = t; a = a.1; b = b.1; goto start
 *
 * A procedure with slots is left alone, since an argument may point into them. So is one with no
 * other way to return: its endless recursion must still end in a stack overflow.
 */
import { calleeOf, fits, mentionsOf } from '../analysis/calls.ts';
import { graphOf } from '../analysis/graph.ts';
import type { Call } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow, type Operand, type Procedure } from '../languages/flow.ts';
import { copy, jump, newBlock, pruned, withCode } from './edit.ts';

const mostJumps = 8;

/** Whether all that follows the instruction at `index` is to return the call's results. */
function onlyReturns(call: Call, start: Block, index: number, procedure: Procedure): boolean {
  const holders = new Map<Operand, number | undefined>(call.results.map((name, i) => [name, i]));
  let { exit, instructions } = withCode(start, start.instructions.slice(index + 1));
  for (let jumps = 0; jumps < mostJumps; jumps++) {
    for (const node of instructions) {
      if (node.kind !== 'Copy') return false;
      holders.set(node.to, holders.get(node.from));
    }
    if (exit.kind === 'Return') return exit.values.every((value, i) => holders.get(value) === i);
    if (exit.kind !== 'Jump') return false;
    ({ exit, instructions } = procedure.blocks[graphOf(procedure).at(exit.target).index]);
  }
  return false;
}

export const loopTailCalls = definePass('loop-tail-calls', Flow, Flow, {
  Function(original, { fresh }) {
    const { name, parameters, slots, span } = original;
    if (slots.length > 0 || !mentionsOf(original).calls.has(name)) return original;
    const procedure = pruned(original);
    const start = procedure.blocks[0].label;
    const blocks = procedure.blocks.map((block) => {
      const index = block.instructions.findLastIndex((node) => calleeOf(node) === name);
      const call = block.instructions[index];
      if (call?.kind !== 'Call' || !fits(call, procedure)) return block;
      if (!onlyReturns(call, block, index, procedure)) return block;
      // An argument may be another parameter, so all are read before any is set.
      const held = parameters.map(fresh);
      const code = [
        ...block.instructions.slice(0, index),
        ...held.map((each, i) => copy(each, call.operands[i], call.span)),
        ...parameters.map((each, i) => copy(each, held[i], call.span)),
      ];
      return withCode(block, code, jump(start, call.span));
    });
    if (blocks.every((block, i) => block === procedure.blocks[i])) return original;
    const entry = newBlock(fresh('entry'), [], jump(start, span));
    const looping = pruned({ ...procedure, blocks: [entry, ...blocks] });
    return looping.blocks.some(({ exit }) => exit.kind === 'Return') ? looping : original;
  },
});
