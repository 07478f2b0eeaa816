/**
 * Raises a negative dividend by a branch, in place of a mask made from its sign.
 *
 *   s = x >> 31; b = s & 7; r = x + b   =>   r = x; if r >= 0 goto go; r = r + 7; go:
 *
 * The straight code of `shift-divisions` suits the passes in between. But a 68000 has no pipeline
 * for a branch to upset, so the branch is the quicker: 14 cycles against 40.
 */
import { useCountsOf } from '../analysis/definitions.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow, type Instruction, type Operand } from '../languages/flow.ts';
import { copy, type Fresh, jump, newBlock, withBlocks } from './edit.ts';

type Uses = (name: Operand) => number | undefined;

/** If the code ends by making a bias from the sign of `x`: the bias, and how long that part is. */
function biasOf(
  code: readonly Instruction[],
  x: Operand,
  uses: Uses,
): { name: Operand; amount: Operand; length: number } | undefined {
  const [before, last] = [code.at(-2), code.at(-1)];
  const isSign = (node: Instruction | undefined, operator: string): boolean =>
    node?.kind === 'Binary' && node.operator === operator && node.left === x && node.right === 31;
  if (last?.kind !== 'Binary' || last.to === x || uses(last.to) !== 1) return undefined;
  if (isSign(last, 'shift-right')) return { name: last.to, amount: 1, length: 1 };
  if (last.operator !== 'and' || typeof last.right !== 'number') return undefined;
  const masksSign = before?.kind === 'Binary' && before.to === last.left && before.to !== x;
  return masksSign && isSign(before, 'shift-arithmetic') && uses(before.to) === 1
    ? { name: last.to, amount: last.right, length: 2 }
    : undefined;
}

function split(block: Block, uses: Uses, fresh: Fresh): Block[] {
  const blocks: Block[] = [];
  let [label, code]: [string, Instruction[]] = [block.label, []];
  for (const node of block.instructions) {
    const adds = node.kind === 'Binary' && node.operator === 'add';
    const bias = adds ? biasOf(code, node.left, uses) : undefined;
    if (!adds || bias?.name !== node.right) {
      code.push(node);
      continue;
    }
    const { span, to } = node;
    const [no, yes] = [fresh('raise'), fresh('raised')];
    const start = [...code.slice(0, -bias.length), copy(to, node.left, span)];
    blocks.push(
      newBlock(label, start, {
        kind: 'Branch',
        span,
        test: '>=',
        bytes: 4,
        left: to,
        right: 0,
        yes,
        no,
      }),
      newBlock(no, [{ ...node, left: to, right: bias.amount }], jump(yes, span)),
    );
    [label, code] = [yes, []];
  }
  return blocks.length === 0 ? [block] : [...blocks, newBlock(label, code, block.exit)];
}

export const branchOnSigns = definePass('branch-on-signs', Flow, Flow, {
  Function(procedure, { fresh }) {
    const takesSign = (node: Instruction): boolean => node.kind === 'Binary' && node.right === 31;
    if (!procedure.blocks.some(({ instructions }) => instructions.some(takesSign)))
      return procedure;
    const uses: Uses = (name) => useCountsOf(procedure).get(name);
    return withBlocks(
      procedure,
      procedure.blocks.flatMap((block) => split(block, uses, fresh)),
    );
  },
});
