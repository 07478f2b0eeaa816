/**
 * The range of each value of a procedure in SSA form, found in one sweep. A value's range comes
 * from those of its operands, and is narrower in blocks that a test of it leads to.
 */
import type { Operand } from '../languages/flow.ts';
import { negated } from '../languages/operators.ts';
import type { Phi, SsaProcedure, SsaProgram } from '../languages/ssa.ts';
import { answerFrom, type Comparison, comparisonFor, turned } from './comparisons.ts';
import { type Counter, countersOf, mostTrips } from './counters.ts';
import { definitionsOf } from './definitions.ts';
import { type SizeOf, sizesOf } from './effects.ts';
import { graphOf, type Vertex } from './graph.ts';
import {
  anyWord,
  both,
  either,
  type Interval,
  isEmpty,
  isWithin,
  ofInstruction,
  passing,
} from './intervals.ts';
import { type Loop, loopsOf } from './loops.ts';
import { isNumber } from './operands.ts';

/** The comparisons known to hold at some point, the latest first. */
type Facts = readonly Comparison[];

/** Older facts are forgotten, so that a long ELSE IF chain takes no more than linear time. */
const mostFacts = 8;
/** How far to look into the making of a value that comes round a loop. */
const lookAhead = 3;
const largestWeb = 16;

class Ranges {
  private readonly known = new Map<Operand, Interval>();
  private readonly facts: Facts[] = [];

  constructor(
    private readonly procedure: SsaProcedure,
    private readonly sizeOf: SizeOf,
  ) {
    const { around } = loopsOf(procedure);
    for (const vertex of graphOf(procedure).order) {
      const { predecessors, dominator, rank } = vertex;
      const inherited = this.facts[dominator.rank] ?? [];
      this.facts[rank] = predecessors.length === 1 ? this.factsOn(dominator, vertex) : inherited;
      const { phis, instructions } = procedure.blocks[vertex.index];
      const chosen = phis.map((phi) => this.ofPhi(phi, vertex));
      for (const [i, { to }] of phis.entries()) this.learn(to, chosen[i]);
      const loop = around.get(vertex);
      if (loop?.header === vertex) this.boundCounters(loop);
      const rangeHere = (operand: Operand): Interval => this.at(operand, vertex);
      for (const node of instructions) {
        if ('to' in node) this.learn(node.to, ofInstruction(node, rangeHere));
      }
    }
  }

  at(operand: Operand, { rank }: Vertex): Interval {
    return this.given(this.facts[rank], operand, this.anywhere(operand));
  }

  /** The outcome of a comparison in this block, if it is always the same. */
  answer(question: Comparison, vertex: Vertex): boolean | undefined {
    const [left, right] = [this.at(question.left, vertex), this.at(question.right, vertex)];
    if (isEmpty(passing(left, question.test, right))) return false;
    if (isEmpty(passing(left, negated[question.test], right))) return true;
    const answers = this.facts[vertex.rank].map((fact) => answerFrom(fact, question));
    return answers.find((answer) => answer !== undefined);
  }

  mostTrips(loop: Loop): number {
    return mostTrips(loop, this.procedure, this.sizeOf, (stride) => this.at(stride, loop.header));
  }

  /** An empty range belongs to code that never runs, and is not worth building on. */
  private learn(name: Operand, range: Interval): void {
    this.known.set(name, isEmpty(range) ? anyWord : range);
  }

  private anywhere(operand: Operand): Interval {
    return isNumber(operand)
      ? { low: operand, high: operand }
      : (this.known.get(operand) ?? anyWord);
  }

  private given(facts: Facts, operand: Operand, start: Interval): Interval {
    let range = start;
    for (const fact of isNumber(operand) ? [] : facts) {
      if (fact.left !== operand && fact.right !== operand) continue;
      const { test, right } = fact.left === operand ? fact : turned(fact);
      range = passing(range, test, this.anywhere(right));
    }
    return isEmpty(range) ? start : range;
  }

  private factsOn(from: Vertex, to: Vertex): Facts {
    const fact = comparisonFor(this.procedure.blocks[from.index].exit, to.label);
    const before = this.facts[from.rank] ?? [];
    return fact ? [fact, ...before.slice(0, mostFacts - 1)] : before;
  }

  /** For a value that the sweep may not have reached: `x & 255` is small whatever `x` may be. */
  private foresee(operand: Operand, depth: number): Interval {
    const node = definitionsOf(this.procedure).get(operand)?.node;
    if (!node || depth === 0 || this.known.has(operand)) return this.anywhere(operand);
    const of = (each: Operand): Interval => this.foresee(each, depth - 1);
    if (node.kind !== 'Phi') return 'to' in node ? ofInstruction(node, of) : anyWord;
    return this.choicesOf(operand)?.map(of).reduce(either) ?? anyWord;
  }

  /** What a phi may choose, seen through other phis. A state machine's state is a few constants. */
  private choicesOf(name: Operand): Operand[] | undefined {
    const [web, choices]: [Set<Operand>, Operand[]] = [new Set([name]), []];
    for (const value of web) {
      const node = definitionsOf(this.procedure).get(value)?.node;
      if (node?.kind !== 'Phi') choices.push(value);
      else if (web.size + node.inputs.length > largestWeb) return undefined;
      else for (const input of node.inputs) web.add(input.value);
    }
    return choices.length > 0 ? choices : undefined;
  }

  private ofPhi({ inputs }: Phi, vertex: Vertex): Interval {
    const graph = graphOf(this.procedure);
    return inputs
      .map(({ from, value }) =>
        this.given(this.factsOn(graph.at(from), vertex), value, this.foresee(value, lookAhead)),
      )
      .reduce(either);
  }

  /** A counter that never wraps stays on one side of its first value. */
  private boundCounters(loop: Loop): void {
    const counters = countersOf(loop, this.procedure);
    const trips = Math.min(this.mostTrips(loop), 2 ** 32);
    const bound = ({ name, first, step, stride }: Counter): Interval => {
      const [start, pace] = [this.at(first, loop.header), this.at(stride, loop.header)];
      const reach = {
        low: start.low + trips * Math.min(pace.low, 0),
        high: start.high + trips * Math.max(pace.high, 0),
      };
      const sofar = this.anywhere(name);
      const next = {
        low: sofar.low + Math.min(pace.low, 0),
        high: sofar.high + Math.max(pace.high, 0),
      };
      const neverWraps =
        step.operator === 'step' || isWithin(reach, anyWord) || isWithin(next, anyWord);
      return neverWraps ? both(sofar, reach) : sofar;
    };
    for (const counter of counters) this.learn(counter.name, bound(counter));
  }
}

const found = new WeakMap<SsaProcedure, Ranges>();

export function rangesOf(procedure: SsaProcedure, program: SsaProgram): Ranges {
  const ranges = found.get(procedure) ?? new Ranges(procedure, sizesOf(program, procedure));
  found.set(procedure, ranges);
  return ranges;
}
