/**
 * Works out a counter from a pointer that keeps pace with it, in the few trips that need it.
 *
 *   loop: x = load.8 [p]; if x = 0 goto next; ... i ...; next: p = p + 1; i = i + 1
 *   =>   gap = i - p; loop: x = load.8 [p]; if x = 0 goto next; t = p + gap; ... t ...
 *
 * A scan of bytes wants the subscript only when it finds something. The counter is then left with
 * nothing to do but count, and `count-down-loops` can be rid of it.
 */
import { type Counter, countersOf } from '../analysis/counters.ts';
import { useCountsOf } from '../analysis/definitions.ts';
import type { Vertex } from '../analysis/graph.ts';
import { type Loop, loopsOf } from '../analysis/loops.ts';
import { type Action, isAccess, operandsOf } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction } from '../languages/flow.ts';
import { Ssa, type SsaProcedure } from '../languages/ssa.ts';
import { Draft } from './draft.ts';
import { mapOperands } from './edit.ts';

/** The instructions that use the counter, if they are all in one block that trips may skip. */
function rareUsers({ name, step }: Counter, loop: Loop, procedure: SsaProcedure): Instruction[] {
  const usesOf = (node: Action): number => operandsOf(node).filter((each) => each === name).length;
  const usersIn = ({ index }: Vertex): Instruction[] =>
    procedure.blocks[index].instructions.filter((node) => node !== step && usesOf(node) > 0);
  const home = [...loop.members].find((vertex) => usersIn(vertex).length > 0);
  if (!home || loop.alwaysRuns(home) || loopsOf(procedure).around.get(home) !== loop) return [];
  const [users, counts] = [usersIn(home), useCountsOf(procedure)];
  const uses = users.reduce((sum, node) => sum + usesOf(node), 1);
  return counts.get(name) === uses && counts.get(step.to) === 2 ? users : [];
}

function derive(loop: Loop, procedure: SsaProcedure, draft: Draft): void {
  const counters = countersOf(loop, procedure).filter(
    ({ stride }) => stride === 1 || stride === -1,
  );
  const accesses = procedure.blocks[loop.header.index].instructions.filter(isAccess);
  const pointer = counters.find(({ name }) => accesses.some(({ address }) => address === name));
  const counter = counters.find((each) => each !== pointer && each.stride === pointer?.stride);
  const { preheader } = loop;
  if (!pointer || !counter || !preheader) return;
  const users = rareUsers(counter, loop, procedure);
  if (users.length === 0) return;

  const { span } = users[0];
  const gap = draft.calculator(preheader, span)('subtract', counter.first, pointer.first);
  const [number, to] = [draft.fresh('t'), draft.fresh(counter.name)];
  // `expose` tells later passes that the result is a number, and points into nothing.
  const derivation: Instruction[] = [
    { kind: 'Unary', span, to: number, operator: 'expose', operand: pointer.name },
    { kind: 'Binary', span, to, operator: 'add', left: number, right: gap },
  ];
  for (const [index, user] of users.entries()) {
    const changed = mapOperands(user, (operand) => (operand === counter.name ? to : operand));
    draft.replace(user, index === 0 ? [...derivation, changed] : [changed]);
  }
}

export const deriveCounters = definePass('derive-counters', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const draft = new Draft(procedure, fresh);
    for (const loop of loopsOf(procedure).all) derive(loop, procedure, draft);
    return draft.finished();
  },
});
