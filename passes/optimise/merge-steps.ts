/**
 * Steps a pointer once in a block that steps it many times.
 *
 *   a = load [p]; p = p + 4; b = load [p]; p = p + 4
 *   =>   a = load [p]; b = load [p + 4]; p = p + 8
 *
 * Unrolling makes such blocks. The back end shares the step out again where `(a0)+` fits, and
 * where it does not, an offset costs half as much as an addition.
 */
import { isAccess, resultsOf, temporariesIn } from '../analysis/operands.ts';
import { strideOf } from '../analysis/steps.ts';
import { tally } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import { Flow, type Instruction, type Operand } from '../languages/flow.ts';
import { withCode } from './edit.ts';

/** For each pointer that is only stepped and used as an address, how many steps it takes. */
function stepCounts(instructions: readonly Instruction[]): Map<Operand, number> {
  const counts = new Map<Operand, number>();
  for (const node of instructions) if ('to' in node && strideOf(node)) tally(counts, node.to);
  for (const [name, count] of counts) if (count < 2) counts.delete(name);
  for (const node of counts.size > 0 ? instructions : []) {
    if (strideOf(node)) continue;
    const isAddressed = isAccess(node) && typeof node.address === 'string';
    for (const name of temporariesIn(node).slice(isAddressed ? 1 : 0)) counts.delete(name);
    for (const name of resultsOf(node)) counts.delete(name);
  }
  return counts;
}

export const mergeSteps = definePass('merge-steps', Flow, Flow, {
  BasicBlock(block, { fresh }) {
    const remaining = stepCounts(block.instructions);
    if (remaining.size === 0) return block;
    const owed = new Map<Operand, number>();
    const deferred: Instruction[] = [];
    const code = block.instructions.flatMap((node): Instruction[] => {
      if (node.kind === 'Binary' && remaining.has(node.to)) {
        tally(owed, node.to, strideOf(node));
        tally(remaining, node.to, -1);
        const right = (owed.get(node.to) ?? 0) | 0;
        if (remaining.get(node.to) === 0) deferred.push({ ...node, right });
        return [];
      }
      const right = isAccess(node) && owed.get(node.address);
      if (!right) return [node];
      const to = fresh('t');
      return [
        {
          kind: 'Binary',
          span: node.span,
          to,
          operator: 'add',
          left: node.address,
          right: right | 0,
        },
        { ...node, address: to },
      ];
    });
    return withCode(block, [...code, ...deferred]);
  },
});
