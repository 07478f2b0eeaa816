/**
 * Does now what depends only on constants.
 *
 *   a = 2 + 3; b = x * 1; if a > 4 goto yes else no   =>   goto yes   (with 5 for a, x for b)
 *
 * The arithmetic is in `identities.ts`, which every sweep applies. What is left for this pass is
 * to decide the branches, so that the blocks which they never choose can go.
 */
import { turned } from '../analysis/comparisons.ts';
import { isNumber, isSame } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import type { Exit } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { outcomeOf } from './arithmetic.ts';
import { jump } from './edit.ts';
import { rewriteValues } from './rewrite-values.ts';

function exit(node: Exit): Exit | undefined {
  if (node.kind === 'Case' && isNumber(node.index) && node.index in node.targets) {
    return jump(node.targets[node.index], node.span);
  }
  if (node.kind !== 'Branch') return undefined;
  const { left, right, span } = node;
  if (isNumber(left) && isNumber(right)) return jump(outcomeOf(node, left, right), span);
  if (isSame(left, right)) return jump(outcomeOf(node, 0, 0), span);
  return isNumber(left) ? { ...node, ...turned(node) } : undefined;
}

export const foldConstants = definePass('fold-constants', Ssa, Ssa, {
  Function: (procedure, { fresh }) => rewriteValues(procedure, fresh, { exit }),
});
