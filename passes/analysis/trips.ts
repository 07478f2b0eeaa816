/** Recognises a loop that goes on until a counter passes a limit. */
import type { Operand } from '../languages/flow.ts';
import type { SsaProcedure, SsaProgram } from '../languages/ssa.ts';
import { calleeOf } from './calls.ts';
import { comparisonFor, turned } from './comparisons.ts';
import { type Counter, countersOf } from './counters.ts';
import { definitionsOf, isInvariant, useCountsOf } from './definitions.ts';
import { alwaysReturning } from './effects.ts';
import type { Vertex } from './graph.ts';
import type { Loop } from './loops.ts';
import { type Branch, isCall } from './operands.ts';
import { rangesOf } from './ranges.ts';

export interface CountedLoop {
  readonly counter: Counter;
  /** The counter starts at one of these and moves toward the other. They are in order. */
  readonly low: Operand;
  readonly high: Operand;
  /** Whether the counter stops short of the limit, as in `i < n`. */
  readonly stopsShort: boolean;
  readonly preheader: Vertex;
  readonly latch: Vertex;
  /** The test at the bottom, arranged so that `yes` goes round again. */
  readonly branch: Branch;
  /** Whether the counter does nothing but count. */
  readonly onlyCounts: boolean;
}

export function countedLoop(
  loop: Loop,
  procedure: SsaProcedure,
  program: SsaProgram,
): CountedLoop | undefined {
  const { header, preheader } = loop;
  const [latch] = loop.latches;
  const { exit } = procedure.blocks[latch.index];
  const goesOn = comparisonFor(exit, header.label);
  if (!preheader || !goesOn || exit.kind !== 'Branch') return undefined;
  const isSteady = isInvariant(goesOn.right, loop, definitionsOf(procedure));
  const { left, test, right: limit } = isSteady ? goesOn : turned(goesOn);
  const counter = countersOf(loop, procedure).find(({ step }) => step.to === left);
  if (!counter || !isInvariant(limit, loop, definitionsOf(procedure))) return undefined;

  const { name, first, step, stride } = counter;
  const ranges = rangesOf(procedure, program);
  const pace = ranges.at(stride, preheader);
  const rises = (test === '<' || test === '<=') && pace.low > 0;
  const falls = (test === '>' || test === '>=') && pace.high < 0;
  const stopsShort = test === '<' || test === '>';
  const neverWraps = step.operator === 'step' || (stopsShort && (stride === 1 || stride === -1));
  if (!(rises || falls) || !neverWraps) return undefined;
  if (!ranges.answer({ left: first, test, right: limit }, preheader)) return undefined;

  const uses = useCountsOf(procedure);
  const [low, high] = rises ? [first, limit] : [limit, first];
  const branch = { ...exit, yes: header.label, no: exit.yes === header.label ? exit.no : exit.yes };
  const onlyCounts = uses.get(name) === 1 && uses.get(step.to) === 2;
  return { counter, low, high, stopsShort, preheader, latch, branch, onlyCounts };
}

/** Whether the loop makes all the trips that its counter calls for. */
export function runsItsCourse(loop: Loop, procedure: SsaProcedure, program: SsaProgram): boolean {
  const calls = loop.blocksIn(procedure).flatMap(({ instructions }) => instructions.filter(isCall));
  return (
    loop.exits.every(({ from }) => from === loop.latches[0]) &&
    calls.every((call) => alwaysReturning(program).has(calleeOf(call)))
  );
}
