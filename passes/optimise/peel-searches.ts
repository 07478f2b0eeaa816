/**
 * Does the first trip of an inner search loop before entering the loop.
 *
 *   loop: j = j + 1; ...; if a = b goto loop else out
 *   =>   j = j + 1; ...; if a = b goto loop.1 else out;   loop.1: (the same again)
 *
 * A loop that compares until it finds a difference most often finds one at once. The first trip
 * then needs no pointers to be set up, and it works with constants where the loop has variables.
 */
import { isCall, sizeOf } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { Flow } from '../languages/flow.ts';
import { copiesOf, redirected } from './copies.ts';
import { replaceLoops } from './replace-loops.ts';

const largestLoop = 16;

export const peelSearches = definePass('peel-searches', Flow, Flow, {
  Function: (procedure, { fresh }) =>
    replaceLoops(procedure, (blocks, loop) => {
      if (!loop.parent || sizeOf(blocks) > largestLoop || loop.exits.length < 2) return undefined;
      const code = blocks.flatMap(({ instructions }) => instructions);
      const loads = code.filter(({ kind }) => kind === 'Load');
      if (loads.length < 2 || code.some((node) => node.kind === 'Store' || isCall(node))) {
        return undefined;
      }
      const rest = copiesOf(blocks, fresh);
      return [...redirected(blocks, blocks[0].label, rest[0].label), ...rest];
    }),
});
