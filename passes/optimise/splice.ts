/** Puts the body of a procedure in the place of a call of it. */
import { type Call, isAddress, isTemporary } from '../analysis/operands.ts';
import { entry } from '../analysis/tables.ts';
import type { Block, Instruction, Operand, Procedure, Slot } from '../languages/flow.ts';
import { steadyParameters } from './arguments.ts';
import { copiesOf } from './copies.ts';
import {
  copy,
  type Fresh,
  jump,
  mapActions,
  mapOperands,
  mapResults,
  newBlock,
  withCode,
} from './edit.ts';

/** The callee under new names. It starts by taking its arguments, and ends by going to `after`. */
function bodyFor(
  call: Call,
  callee: Procedure,
  after: string,
  fresh: Fresh,
): { blocks: Block[]; slots: Slot[] } {
  const names = new Map<string, string>();
  const rename = (name: string): string =>
    names.get(name) ?? entry(names.set(name, fresh(name)), name);
  // A constant goes straight in, so that a LOCATION parameter is seen to be its variable.
  const constants = new Map<Operand, Operand>();
  const arrivals = callee.parameters.flatMap((name, index) => {
    const value = call.operands[index];
    if (isTemporary(value) || !steadyParameters(callee).has(name)) {
      return [copy(rename(name), value, call.span)];
    }
    constants.set(name, value);
    return [];
  });
  const substitute = (operand: Operand): Operand => {
    if (isTemporary(operand)) return constants.get(operand) ?? rename(operand);
    const isSlot = isAddress(operand) && operand.space === 'frame';
    return isSlot ? { ...operand, name: rename(operand.name) } : operand;
  };
  const blocks = copiesOf(callee.blocks, fresh).map((original, index) => {
    const block = mapActions(original, (node) => mapResults(mapOperands(node, substitute), rename));
    const { exit } = block;
    const code = index === 0 ? [...arrivals, ...block.instructions] : block.instructions;
    if (exit.kind !== 'Return') return withCode(block, code);
    const answers = call.results.map((name, i) => copy(name, exit.values[i] ?? 0, exit.span));
    return withCode(block, [...code, ...answers], jump(after, exit.span));
  });
  return { blocks, slots: callee.slots.map(({ name, size }) => ({ name: rename(name), size })) };
}

/** Replaces each call for which `choose` gives a body. */
export function spliceCalls(
  caller: Procedure,
  choose: (call: Call, block: Block) => Procedure | undefined,
  fresh: Fresh,
): Procedure {
  const blocks: Block[] = [];
  const slots = [...caller.slots];
  for (const block of caller.blocks) {
    let { label } = block;
    let code: Instruction[] = [];
    for (const node of block.instructions) {
      const callee = node.kind === 'Call' && choose(node, block);
      if (!callee) {
        code.push(node);
        continue;
      }
      const after = fresh('after');
      const body = bodyFor(node, callee, after, fresh);
      blocks.push(newBlock(label, code, jump(body.blocks[0].label, node.span)));
      for (const each of body.blocks) blocks.push(each);
      for (const each of body.slots) slots.push(each);
      [label, code] = [after, []];
    }
    blocks.push(label === block.label ? block : newBlock(label, code, block.exit));
  }
  return blocks.length === caller.blocks.length ? caller : { ...caller, slots, blocks };
}
