/** Changes to a procedure in SSA form that reach all its blocks. */
import { type Action, resultsOf } from '../analysis/operands.ts';
import { areEqual } from '../analysis/tables.ts';
import type { Operand } from '../languages/flow.ts';
import type { Phi, SsaBlock, SsaProcedure } from '../languages/ssa.ts';
import { mapActions, mapOperands, mapped, withBlocks, withCode } from './edit.ts';

export function withPhis(block: SsaBlock, phis: readonly Phi[]): SsaBlock {
  return areEqual(phis, block.phis) ? block : { ...block, phis };
}

/** Only those phis and instructions that pass the test. */
export const keeping = (block: SsaBlock, test: (node: Action) => boolean): SsaBlock =>
  withPhis(withCode(block, block.instructions.filter(test)), block.phis.filter(test));

/** Uses other values in place of some names, whose definitions go. */
export function substituted(
  procedure: SsaProcedure,
  replacements: ReadonlyMap<Operand, Operand>,
): SsaProcedure {
  if (replacements.size === 0) return procedure;
  const current = (operand: Operand): Operand => replacements.get(operand) ?? operand;
  const update = <A extends Action>(node: A): A => mapOperands(node, current);
  const blocks = mapped(procedure.blocks, (old) => {
    const block = keeping(old, (node) => !replacements.has(resultsOf(node)[0]));
    return withPhis(mapActions(block, update), mapped(block.phis, update));
  });
  return withBlocks(procedure, blocks);
}
