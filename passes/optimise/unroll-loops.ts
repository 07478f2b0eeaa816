/**
 * Makes a tiny counted loop do several trips' work for each count.
 *
 *   loop: body; n = n - 1; if.16 n <> -1 goto loop
 *   =>   (the same loop, for the odd trips)   more: body; body; body; body; n = n - 1; ...
 *
 * In a loop that only fills or copies, the counting is half of the time. A constant count is
 * divided into equal groups if it can be, and then there are no odd trips.
 */

import { lifetimesOf } from '../analysis/liveness.ts';
import { type Binary, isCall, isNumber, resultsOf, temporariesIn } from '../analysis/operands.ts';
import { strideOf } from '../analysis/steps.ts';
import { remembered } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import {
  type Block,
  Flow,
  type Instruction,
  type Operand,
  type Procedure,
} from '../languages/flow.ts';
import { copy, type Fresh, jump, mapOperands, mapResults, newBlock } from './edit.ts';
import { replaceLoops } from './replace-loops.ts';

/** Steps of pointers are not counted, since they will vanish into addressing modes. */
const longestResult = 32;
const longestWithOddTrips = 2;
const factors = [8, 6, 5, 4];

const carriedIn = remembered((procedure: Procedure) => lifetimesOf(procedure));

/** The instruction that counts the block's trips, if it ends as DBRA does. */
function countOf({ label, instructions, exit }: Block): Binary | undefined {
  const last = instructions.at(-1);
  if (exit.kind !== 'Branch' || last?.kind !== 'Binary' || strideOf(last) !== -1) return undefined;
  const { bytes, left, test, right, yes } = exit;
  const isDbra = bytes === 2 && left === last.to && test === '<>' && right === -1 && yes === label;
  const mentions = instructions.flatMap((node) => [...temporariesIn(node), ...resultsOf(node)]);
  const isPrivate = mentions.filter((name) => name === left).length === 2;
  return isDbra && isPrivate ? last : undefined;
}

/** A value that is used just once can be folded into its user, so each copy gets new names. */
function withOwnNames(
  body: readonly Instruction[],
  procedure: Procedure,
  fresh: Fresh,
): Instruction[] {
  const local = body.flatMap(resultsOf).filter((name) => !carriedIn(procedure).has(name));
  const names = new Map<Operand, string>(local.map((name) => [name, fresh(name)]));
  const rename = <T extends Operand>(operand: T): T | string => names.get(operand) ?? operand;
  return body.map((node) => mapResults(mapOperands(node, rename), rename));
}

function unrolled(
  block: Block,
  before: Block,
  procedure: Procedure,
  fresh: Fresh,
): Block[] | undefined {
  const { label, instructions, exit } = block;
  const count = countOf(block);
  const body = instructions.slice(0, -1);
  if (!count || exit.kind !== 'Branch') return undefined;
  if (body.some((node) => isCall(node) || node.kind === 'Routine')) return undefined;
  const length = body.filter((node) => strideOf(node) === 0).length;
  const start = before.instructions.findLast((node) => resultsOf(node).includes(count.to));
  const trips = start?.kind === 'Copy' && isNumber(start.from) ? start.from + 1 : undefined;
  const factor = factors.find(
    (each) => trips && trips % each === 0 && each * length <= longestResult,
  );
  const repeated = (times: number): Instruction[] =>
    Array.from({ length: times }, () => withOwnNames(body, procedure, fresh)).flat();

  const [groups, more] = ['groups', 'more'].map(fresh);
  const countGroups = { ...count, to: groups, left: groups };
  const goOn = { ...exit, left: groups, yes: more };
  if (factor && trips === factor)
    return [newBlock(label, repeated(factor), jump(exit.no, exit.span))];
  if (trips && factor) {
    return [
      newBlock(label, [copy(groups, trips / factor - 1, count.span)], jump(more, exit.span)),
      newBlock(more, [...repeated(factor), countGroups], goOn),
    ];
  }
  if (length > longestWithOddTrips) return undefined;
  const [odds, odd, rest, again] = ['odds', 'odd', 'rest', 'again'].map(fresh);
  const countOdds = { ...count, to: odds, left: odds };
  return [
    newBlock(label, [{ ...count, to: odds, operator: 'and', right: 3 }], jump(odd, exit.span)),
    newBlock(odd, [...body, countOdds], { ...exit, left: odds, yes: odd, no: rest }),
    newBlock(
      rest,
      [{ ...count, to: groups, operator: 'shift-right', right: 2 }],
      jump(again, exit.span),
    ),
    newBlock(more, repeated(4), jump(again, exit.span)),
    newBlock(again, [countGroups], goOn),
  ];
}

export const unrollLoops = definePass('unroll-loops', Flow, Flow, {
  Function: (procedure, { fresh }) =>
    replaceLoops(procedure, ([block, other], { parent, preheader }) => {
      // Only the trips of an inner loop are likely to be worth the room.
      if (other || !parent || !preheader) return undefined;
      return unrolled(block, procedure.blocks[preheader.index], procedure, fresh);
    }),
});
