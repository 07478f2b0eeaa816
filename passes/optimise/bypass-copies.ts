/**
 * Reads a variable itself in place of a copy that was only just made of it.
 *
 *   t = k; if t > 0 goto ...   =>   if k > 0 goto ...
 *
 * `promote-statics` leaves such a copy wherever there was a load. SSA form will be rid of them all,
 * but the passes before it reshape loops by what their tests say, and need to see that plainly.
 */
import { useCountsOf } from '../analysis/definitions.ts';
import { type Action, isTemporary, resultsOf } from '../analysis/operands.ts';
import { append } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow, type Instruction, type Operand } from '../languages/flow.ts';
import { mainSymbol } from '../languages/routines.ts';
import { mapActions, mapOperands, mapped, withBlocks, withCode } from './edit.ts';

function bypassed(block: Block): Block {
  if (!block.instructions.some(({ kind }) => kind === 'Copy')) return block;
  const originals = new Map<Operand, Operand>();
  const copies = new Map<Operand, Operand[]>();
  return mapActions(block, <A extends Action>(old: A): A => {
    const node = mapOperands(old, (operand) => originals.get(operand) ?? operand);
    for (const name of resultsOf(node)) {
      for (const stale of [name, ...(copies.get(name) ?? [])]) originals.delete(stale);
      copies.delete(name);
    }
    if (node.kind === 'Copy' && isTemporary(node.from) && node.from !== node.to) {
      originals.set(node.to, node.from);
      append(copies, node.from, node.to);
    }
    return node;
  });
}

export const bypassCopies = definePass('bypass-copies', Flow, Flow, {
  Function(procedure) {
    // No other procedure has had statics promoted.
    if (procedure.name !== mainSymbol) return procedure;
    const blocks = mapped(procedure.blocks, bypassed);
    const uses = useCountsOf({ ...procedure, blocks });
    const isNeeded = (node: Instruction): boolean => node.kind !== 'Copy' || uses.has(node.to);
    return withBlocks(
      procedure,
      mapped(blocks, (block) => withCode(block, block.instructions.filter(isNeeded))),
    );
  },
});
