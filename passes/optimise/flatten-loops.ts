/**
 * Writes out every trip of a FOR loop that has a few short ones.
 *
 *   i = 1; loop: if i > 2 goto done; body; i = i step 1; goto loop
 *   =>   i = 1; body; i = i step 1; body; i = i step 1; goto done
 *
 * The tests go, and the variable becomes a constant in each copy.
 */
import type { Loop } from '../analysis/loops.ts';
import { isCall, isNumber, resultsOf, sizeOf } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow, type Instruction, type Procedure } from '../languages/flow.ts';
import { outcomeOf } from './arithmetic.ts';
import { copiesOf, redirected } from './copies.ts';
import { jump, newBlock } from './edit.ts';
import { replaceLoops } from './replace-loops.ts';

const mostTrips = 8;
const largestResult = 100;

/** The number that the instructions add to a variable, if they set it in no other way. */
function strideOf(name: string, code: readonly Instruction[], latch: Block): number | undefined {
  const [set, other] = code.filter((node) => resultsOf(node).includes(name));
  const index = latch.instructions.indexOf(set);
  if (other || index < 0) return undefined;
  const step = set.kind === 'Copy' ? latch.instructions[index - 1] : set;
  if (step?.kind !== 'Binary' || step.operator !== 'step' || !isNumber(step.right))
    return undefined;
  if (set.kind === 'Copy' && set.from !== step.to) return undefined;
  return step.left === name ? step.right : undefined;
}

/** Where the header's test goes each time that it is reached, if constants decide that. */
function routeOf(loop: Loop, blocks: readonly Block[], procedure: Procedure): string[] | undefined {
  const [{ instructions, exit }] = blocks;
  const { preheader, latches } = loop;
  if (!preheader || latches.length > 1 || exit.kind !== 'Branch' || !isNumber(exit.right)) {
    return undefined;
  }
  const name = exit.left;
  if (instructions.length > 0 || typeof name !== 'string') return undefined;
  const before = procedure.blocks[preheader.index].instructions;
  const start = before.findLast((node) => resultsOf(node).includes(name));
  const code = blocks.flatMap((block) => block.instructions);
  const stride = strideOf(name, code, procedure.blocks[latches[0].index]);
  if (start?.kind !== 'Copy' || !isNumber(start.from) || !stride || code.some(isCall)) {
    return undefined;
  }
  const route: string[] = [];
  for (let trip = 0; trip <= mostTrips; trip++) {
    route.push(outcomeOf(exit, (start.from + trip * stride) | 0, exit.right));
    if (!blocks.some(({ label }) => label === route[trip])) return route;
  }
  return undefined;
}

export const flattenLoops = definePass('flatten-loops', Flow, Flow, {
  Function: (procedure, { fresh }) =>
    replaceLoops(procedure, (blocks, loop) => {
      // Only the trips of an inner loop are likely to be worth the room.
      const route = loop.parent && routeOf(loop, blocks, procedure);
      if (!route || (route.length - 1) * sizeOf(blocks) > largestResult) return undefined;
      const [header, ...body] = blocks;
      const labels = route.map((_, trip) => (trip === 0 ? header.label : fresh(header.label)));
      return route.flatMap((target, trip) => {
        const decided = newBlock(fresh('trip'), [], jump(target, header.exit.span));
        const copies = copiesOf([decided, ...body], fresh);
        const [first, ...rest] = redirected(copies, header.label, labels[trip + 1] ?? header.label);
        return [{ ...first, label: labels[trip] }, ...rest];
      });
    }),
});
