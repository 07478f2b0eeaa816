/**
 * Makes a tiny counted loop do four trips' work for each count.
 *
 *   loop: body; n = n - 1; if.16 n <> -1 goto loop
 *   =>   (the same loop, for the odd trips)   more: body; body; body; body; n = n - 1; ...
 *
 * In a loop that only fills or copies, the counting is half of the time. If the count is a constant
 * that four divides, there are no odd trips.
 */
import { type Binary, isCall, isNumber, resultsOf, temporariesIn } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import { type Block, Flow, type Instruction } from '../languages/flow.ts';
import { type Fresh, jump, newBlock } from './edit.ts';
import { replaceLoops } from './replace-loops.ts';

/** Steps of pointers are not counted, since they will vanish into addressing modes. */
const longestBody = { withOddTrips: 2, without: 5 };

const isStep = (node: Instruction): boolean =>
  node.kind === 'Binary' &&
  node.operator === 'add' &&
  node.to === node.left &&
  isNumber(node.right);

/** The instruction that counts the block's trips, if it ends as DBRA does. */
function countOf({ label, instructions, exit }: Block): Binary | undefined {
  const last = instructions.at(-1);
  if (exit.kind !== 'Branch' || last?.kind !== 'Binary' || !isStep(last)) return undefined;
  const { bytes, left, test, right, yes } = exit;
  const isDbra = bytes === 2 && left === last.to && test === '<>' && right === -1 && yes === label;
  const mentions = instructions.flatMap((node) => [...temporariesIn(node), ...resultsOf(node)]);
  const isPrivate = mentions.filter((name) => name === left).length === 2;
  return isDbra && isPrivate && last.right === -1 ? last : undefined;
}

function unrolled(block: Block, before: readonly Instruction[], fresh: Fresh): Block[] | undefined {
  const { label, instructions, exit } = block;
  const count = countOf(block);
  const body = instructions.slice(0, -1);
  if (!count || exit.kind !== 'Branch') return undefined;
  if (body.some((node) => isCall(node) || node.kind === 'Routine')) return undefined;
  const start = before.findLast((node) => resultsOf(node).includes(count.to));
  const isEven = start?.kind === 'Copy' && isNumber(start.from) && start.from % 4 === 3;
  const length = body.filter((node) => !isStep(node)).length;
  if (length > (isEven ? longestBody.without : longestBody.withOddTrips)) return undefined;

  const [fours, odd, more, again] = ['fours', 'odd', 'more', 'again'].map(fresh);
  const quarter: Instruction = { ...count, to: fours, operator: 'shift-right', right: 2 };
  const fourfold = [...body, ...body, ...body, ...body];
  const countFours = { ...count, to: fours, left: fours };
  const goOn = { ...exit, left: fours, yes: more };
  if (isEven) {
    return [
      newBlock(label, [quarter], jump(more, exit.span)),
      newBlock(more, [...fourfold, countFours], goOn),
    ];
  }
  return [
    newBlock(label, [quarter, { ...count, operator: 'and', right: 3 }], jump(odd, exit.span)),
    newBlock(odd, instructions, { ...exit, yes: odd, no: again }),
    newBlock(more, fourfold, jump(again, exit.span)),
    newBlock(again, [countFours], goOn),
  ];
}

export const unrollLoops = definePass('unroll-loops', Flow, Flow, {
  Function: (procedure, { fresh }) =>
    replaceLoops(procedure, ([block, other], { parent, preheader }) => {
      // Only the trips of an inner loop are likely to be worth the room.
      if (other || !parent || !preheader) return undefined;
      return unrolled(block, procedure.blocks[preheader.index].instructions, fresh);
    }),
});
