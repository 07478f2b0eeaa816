/**
 * Removes the instructions whose results make no difference.
 *
 *   a = x + 1; b = a * 2; return x   =>   return x
 *
 * It starts from what must happen, and marks all that this needs. So a counter goes although its
 * phi and its step use each other. Other passes leave their litter for this one.
 */
import { definitionsOf } from '../analysis/definitions.ts';
import { type Action, forEachAction, isAddress, isCall, operandsOf } from '../analysis/operands.ts';
import { pointersOf } from '../analysis/pointers.ts';
import { definePass } from '../framework/pass.ts';
import { Ssa, type SsaProcedure } from '../languages/ssa.ts';
import { mapped, withBlocks } from './edit.ts';
import { keeping } from './substitute.ts';

/** A load from who knows where stays, since a bad address is an error that must be reported. */
function mustHappen(node: Action, procedure: SsaProcedure): boolean {
  if (node.kind !== 'Load') return isCall(node) || !('to' in node || 'results' in node);
  if (node.volatile) return true;
  return !isAddress(node.address) && !pointersOf(procedure).targetOf(node.address);
}

export const removeDeadCode = definePass('remove-dead-code', Ssa, Ssa, {
  Function(procedure) {
    const definitions = definitionsOf(procedure);
    const needed = new Set<Action>();
    const need = (node: Action): void => {
      if (needed.has(node)) return;
      needed.add(node);
      for (const operand of operandsOf(node)) {
        const definition = definitions.get(operand);
        if (definition) need(definition.node);
      }
    };
    // Loads are considered last, when most are already known to be needed.
    forEachAction(procedure.blocks, (node) => {
      if (node.kind !== 'Load' && mustHappen(node, procedure)) need(node);
    });
    forEachAction(procedure.blocks, (node) => {
      if (node.kind === 'Load' && !needed.has(node) && mustHappen(node, procedure)) need(node);
    });
    const isNeeded = (node: Action): boolean => needed.has(node);
    return withBlocks(
      procedure,
      mapped(procedure.blocks, (block) => keeping(block, isNeeded)),
    );
  },
});
