/**
 * Ends a loop by testing its pointer, when its counter has a variable step and no other use.
 *
 *   loop: store [p], 0; p = p + s; k = k step s; if k <= n goto loop
 *   =>   last = p + (n - k); loop: store [p], 0; p = p + s; if p u<= last goto loop
 *
 * To count the trips would take a division. `last` cannot wrap round the end of memory, because
 * the pointer comes within a step of it without leaving its array.
 */
import { countersOf } from '../analysis/counters.ts';
import { definitionsOf } from '../analysis/definitions.ts';
import { factorOf } from '../analysis/linear.ts';
import { type Loop, loopsOf } from '../analysis/loops.ts';
import { isAccess, isNumber } from '../analysis/operands.ts';
import { pointersOf } from '../analysis/pointers.ts';
import { rangesOf } from '../analysis/ranges.ts';
import { countedLoop, runsItsCourse } from '../analysis/trips.ts';
import { definePass } from '../framework/pass.ts';
import type { Operand } from '../languages/flow.ts';
import { Ssa, type SsaProcedure, type SsaProgram } from '../languages/ssa.ts';
import { Draft } from './draft.ts';

const longestStep = 2 ** 24;

function testPointer(loop: Loop, procedure: SsaProcedure, program: SsaProgram, draft: Draft): void {
  const counters = countersOf(loop, procedure).filter(({ stride }) => !isNumber(stride));
  const counted = counters.length > 1 ? countedLoop(loop, procedure, program) : undefined;
  if (!counted?.onlyCounts || counted.stopsShort || !runsItsCourse(loop, procedure, program))
    return;
  const { counter, low, high, preheader, latch, branch } = counted;
  const pace = rangesOf(procedure, program).at(counter.stride, preheader);
  const scaleOf = (stride: Operand): number => {
    const node = definitionsOf(procedure).get(stride)?.node;
    if (stride === counter.stride) return 1;
    return (node?.kind === 'Binary' && node.left === counter.stride && factorOf(node)) || 0;
  };
  const { instructions } = procedure.blocks[loop.header.index];
  const pointer = counters.find(
    ({ name, stride }) =>
      scaleOf(stride) > 0 &&
      pointersOf(procedure).targetOf(name) &&
      instructions.some((node) => isAccess(node) && node.address === name),
  );
  if (!pointer || pace.low <= 0 || pace.high * scaleOf(pointer.stride) > longestStep) return;
  const calculate = draft.calculator(preheader, branch.span);
  const distance = calculate('multiply', calculate('subtract', high, low), scaleOf(pointer.stride));
  const right = calculate('add', pointer.first, distance);
  draft.setExit(latch, { ...branch, left: pointer.step.to, test: 'u<=', right });
}

export const testPointers = definePass('test-pointers', Ssa, Ssa, (program) => ({
  Function(procedure, { fresh }) {
    const draft = new Draft(procedure, fresh);
    for (const loop of loopsOf(procedure).all) {
      testPointer(loop, procedure, program, draft);
    }
    return draft.finished();
  },
}));
