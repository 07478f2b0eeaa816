/**
 * Moves a test whose outcome a small loop cannot change out of the loop, by making two loops.
 *
 *   loop: if s > 0 goto a else b; ...   =>   if s > 0 goto loop.1 else loop.2
 *                                            loop.1: goto a.1; ...   loop.2: goto b.2; ...
 *
 * The common case is a FOR whose step is a variable: its sign decides how the limit is tested.
 */
import { answerFrom, comparisonFor } from '../analysis/comparisons.ts';
import { isCall, sizeOf, temporariesIn } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, type Exit, Flow } from '../languages/flow.ts';
import { assignedIn } from './arguments.ts';
import { copiesOf } from './copies.ts';
import { jump, newBlock } from './edit.ts';
import { replaceLoops } from './replace-loops.ts';

const largestLoop = 24;

/** The blocks as they behave if `test` goes to `target`. */
function assuming(test: Exit, target: string, blocks: readonly Block[]): Block[] {
  const fact = comparisonFor(test, target);
  return blocks.map((block) => {
    const { exit } = block;
    if (!fact || exit.kind !== 'Branch' || exit.bytes < 4) return block;
    const answer = answerFrom(fact, exit);
    if (answer === undefined) return block;
    return { ...block, exit: jump(answer ? exit.yes : exit.no, exit.span) };
  });
}

export const unswitchLoops = definePass('unswitch-loops', Flow, Flow, {
  Function: (procedure, { fresh }) =>
    replaceLoops(procedure, (blocks) => {
      if (sizeOf(blocks) > largestLoop) return undefined;
      if (blocks.some(({ instructions }) => instructions.some(isCall))) return undefined;
      const assigned = assignedIn(blocks);
      const isInside = (target: string): boolean => blocks.some(({ label }) => label === target);
      const test = blocks
        .map(({ exit }) => exit)
        .filter((exit) => exit.kind === 'Branch')
        .filter(({ yes, no }) => isInside(yes) && isInside(no))
        .find((exit) => temporariesIn(exit).every((name) => !assigned.has(name)));
      if (!test) return undefined;
      const [yes, no] = [test.yes, test.no].map((target) =>
        copiesOf(assuming(test, target, blocks), fresh),
      );
      const choice = { ...test, yes: yes[0].label, no: no[0].label };
      return [newBlock(blocks[0].label, [], choice), ...yes, ...no];
    }),
});
