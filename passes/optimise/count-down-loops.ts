/**
 * Works out a loop's trips beforehand, so that it can count them down.
 *
 *   loop: ...; i = i step 1; if i <= n goto loop
 *   =>   left = n - i; loop: ...; left = left - 1; if.16 left <> -1 goto loop
 *
 * That ending is the 68000's DBRA: 10 cycles in place of 24. It counts in 16 bits, so the trips
 * must be known to fit. If they may not, counting a whole word down to zero still saves the
 * comparison, provided that `i` can then go.
 */
import { type Loop, loopsOf } from '../analysis/loops.ts';
import { isNumber } from '../analysis/operands.ts';
import { rangesOf } from '../analysis/ranges.ts';
import { type CountedLoop, countedLoop, runsItsCourse } from '../analysis/trips.ts';
import { definePass } from '../framework/pass.ts';
import type { Operand } from '../languages/flow.ts';
import { Ssa, type SsaProcedure, type SsaProgram } from '../languages/ssa.ts';
import { exponentOf } from './arithmetic.ts';
import { type Calculator, Draft } from './draft.ts';

const mostForDbra = 0x1_0000;

/** The trips after the first, unless it would take a division to find them. */
function repeatsOf(counted: CountedLoop, pace: number, calculate: Calculator): Operand | undefined {
  const { low, high, stopsShort } = counted;
  const short = Number(stopsShort);
  if (isNumber(low) && isNumber(high)) return Math.floor((high - low - short) / pace) | 0;
  const exponent = exponentOf(pace);
  if (exponent === undefined) return undefined;
  const distance = calculate('subtract', calculate('subtract', high, low), short);
  return calculate('shift-right', distance, exponent);
}

/** The mask keeps the count a variable of its own, whose upper half the back end can neglect. */
const low16 = (value: Operand, calculate: Calculator): Operand => calculate('and', value, 0xffff);

function countDown(loop: Loop, procedure: SsaProcedure, program: SsaProgram, draft: Draft): void {
  const counted = countedLoop(loop, procedure, program);
  if (!counted || !isNumber(counted.counter.stride)) return;
  const { counter, low, high, preheader, latch, branch, onlyCounts } = counted;
  const pace = Math.abs(counted.counter.stride);
  const ranges = rangesOf(procedure, program);
  const widest = ranges.at(high, preheader).high - ranges.at(low, preheader).low;
  const fits =
    widest / pace < mostForDbra ||
    (runsItsCourse(loop, procedure, program) && ranges.mostTrips(loop) <= mostForDbra);
  // A second counter takes a register, which only an innermost loop can repay.
  if (!onlyCounts && !(fits && loop.isInnermost)) return;

  const { span } = branch;
  const calculate = draft.calculator(preheader, span);
  const repeats = repeatsOf(counted, pace, calculate);
  if (repeats === undefined) return;
  const [left, to] = [draft.fresh('left'), draft.fresh('left')];
  const inputs = [
    {
      from: preheader.label,
      value: fits ? low16(repeats, calculate) : calculate('add', repeats, 1),
    },
    { from: latch.label, value: to },
  ];
  draft.addPhi(loop.header, { ...counter.phi, to: left, inputs });
  draft.addAtEnd(latch, { kind: 'Binary', span, to, operator: 'add', left, right: -1 });
  draft.setExit(latch, {
    ...branch,
    bytes: fits ? 2 : 4,
    left: to,
    test: '<>',
    right: fits ? -1 : 0,
  });
}

export const countDownLoops = definePass('count-down-loops', Ssa, Ssa, (program) => ({
  Function(procedure, { fresh }) {
    const draft = new Draft(procedure, fresh);
    for (const loop of loopsOf(procedure).all) {
      countDown(loop, procedure, program, draft);
    }
    return draft.finished();
  },
}));
