/**
 * Replaces each phi by copies.
 *
 *   x = phi(a: 1, b: y)   =>   a: ...; x.1 = 1   b: ...; x.1 = y   and then x = x.1
 *
 * The go-between `x.1` is read nowhere else, so the copies are right in any order, even where
 * two phis swap their values. `coalesce-copies` then removes nearly all of them.
 */
import { graphOf } from '../analysis/graph.ts';
import { depthOf } from '../analysis/loops.ts';
import { isNumber, operandsOf } from '../analysis/operands.ts';
import { append } from '../analysis/tables.ts';
import { defineTranslation } from '../framework/pass.ts';
import { type Block, Flow, type Instruction, type Procedure } from '../languages/flow.ts';
import { Ssa, type SsaProcedure } from '../languages/ssa.ts';
import { copy, type Fresh, jump, newBlock, retargeted } from './edit.ts';

/** The last instruction often sets the flags for a branch, so it stays last if it can. */
function withDepartures(
  code: readonly Instruction[],
  copies: readonly Instruction[],
): Instruction[] {
  const last = code.at(-1);
  if (last?.kind !== 'Binary' || !isNumber(last.right)) return [...code, ...copies];
  const waits = (node: Instruction): boolean => operandsOf(node).includes(last.to);
  return [
    ...code.slice(0, -1),
    ...copies.filter((node) => !waits(node)),
    last,
    ...copies.filter(waits),
  ];
}

function fromSsa(procedure: SsaProcedure, fresh: Fresh): Procedure {
  const [graph, depth] = [graphOf(procedure), depthOf(procedure)];
  const onEdge = new Map<string, Instruction[]>();
  const arrivals = procedure.blocks.map(({ label, phis }) =>
    phis.map(({ to, inputs, span }) => {
      const between = fresh(to);
      for (const { from, value } of inputs) {
        append(onEdge, `${from} ${label}`, copy(between, value, span));
      }
      return copy(to, between, span);
    }),
  );
  const blocks = procedure.blocks.flatMap(({ kind, span, label, instructions, exit }, index) => {
    const departures: Instruction[] = [];
    const detours = new Map<string, Block>();
    for (const { label: target } of graph.at(label).successors) {
      const copies = onEdge.get(`${label} ${target}`) ?? [];
      // Copies for a way that is seldom taken get a block of their own.
      const isRare = exit.kind === 'Case' || depth(target) < depth(label);
      if (isRare && copies.length > 0) {
        detours.set(target, newBlock(fresh('edge'), copies, jump(target, exit.span)));
      } else for (const each of copies) departures.push(each);
    }
    const code = [...arrivals[index], ...withDepartures(instructions, departures)];
    const block: Block = { kind, span, label, instructions: code, exit };
    return [
      retargeted(block, (target) => detours.get(target)?.label ?? target),
      ...detours.values(),
    ];
  });
  return { ...procedure, blocks };
}

export const leaveSsa = defineTranslation('leave-ssa', Ssa, Flow, (program, { fresh }) => ({
  ...program,
  procedures: program.procedures.map((procedure) => fromSsa(procedure, fresh)),
}));
