/**
 * Removes a store if the same block stores there again before anything can have read it.
 *
 *   store [p], a; b = a | 4; store [p], b   =>   b = a | 4; store [p], b
 *
 * When several fields of one word are set in turn, the word is then written only once.
 */
import { definitionsOf } from '../analysis/definitions.ts';
import { isAccess, isCall } from '../analysis/operands.ts';
import { areApart, isSamePlace, type Place, placeOf } from '../analysis/places.ts';
import { pointersOf } from '../analysis/pointers.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction } from '../languages/flow.ts';
import { Ssa, type SsaBlock, type SsaProcedure } from '../languages/ssa.ts';
import { mapped, withBlocks, withCode } from './edit.ts';

const mostPlaces = 8;

function withoutDeadStores(block: SsaBlock, procedure: SsaProcedure): SsaBlock {
  if (block.instructions.filter(({ kind }) => kind === 'Store').length < 2) return block;
  let overwritten: { place: Place; target: string | undefined }[] = [];
  function isNeeded(node: Instruction): boolean {
    if (isCall(node) || (isAccess(node) && node.volatile)) overwritten = [];
    if (!isAccess(node) || node.volatile) return true;
    const place = placeOf(node, definitionsOf(procedure));
    const target = pointersOf(procedure).targetOf(node.address);
    if (node.kind === 'Load') {
      overwritten = overwritten.filter(
        (each) => areApart(each.place, place) || (target && each.target && target !== each.target),
      );
      return true;
    }
    if (overwritten.some((each) => isSamePlace(each.place, place))) return false;
    overwritten = [...overwritten.slice(1 - mostPlaces), { place, target }];
    return true;
  }
  return withCode(block, block.instructions.toReversed().filter(isNeeded).reverse());
}

export const removeDeadStores = definePass('remove-dead-stores', Ssa, Ssa, {
  Function: (procedure) =>
    withBlocks(
      procedure,
      mapped(procedure.blocks, (block) => withoutDeadStores(block, procedure)),
    ),
});
