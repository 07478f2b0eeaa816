/**
 * Works out each offset from a variable just where it is used, from the variable's latest value.
 *
 *   q = p + 8; p.1 = p + 4; ...; store [q], y   =>   p.1 = p + 4; ...; t = p.1 + 4; store [t], y
 *
 * Next to its access, the back end makes the offset part of an addressing mode, so it needs no
 * register. Nor does the old value of `p`, which can now be stepped in place.
 */
import { definitionsOf } from '../analysis/definitions.ts';
import { graphOf, type Vertex } from '../analysis/graph.ts';
import { loopsOf } from '../analysis/loops.ts';
import { type Action, isAccess } from '../analysis/operands.ts';
import { offsetOf } from '../analysis/places.ts';
import { stepsOf } from '../analysis/steps.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa, type SsaProcedure } from '../languages/ssa.ts';
import { type Fresh, mapOperands, mapped, withBlocks, withCode } from './edit.ts';
import { withPhis } from './substitute.ts';

const reach = 0x7fff;

function sink(procedure: SsaProcedure, fresh: Fresh): SsaProcedure {
  const graph = graphOf(procedure);
  const [definitions, steps] = [definitionsOf(procedure), stepsOf(procedure)];
  const latest = new Map<Operand, { name: Operand; stride: number; vertex: Vertex }>();
  const codes: Instruction[][] = procedure.blocks.map(() => []);

  const isRarer = (a: Vertex, b: Vertex): boolean => {
    const loop = loopsOf(procedure).around.get(b);
    return loop !== undefined && !(loop.members.has(a) && loop.alwaysRuns(a)) && a !== b;
  };

  /** An addition is free in an address. Otherwise it pays only if it spares a loop a copy. */
  function remade(operand: Operand, at: Vertex, user: Action): Operand {
    if (steps.has(operand)) return operand;
    const [base, offset] = offsetOf(operand, definitions);
    const last = latest.get(base);
    const step = last?.vertex.dominates(at) ? last : undefined;
    const [left, right] = step ? [step.name, offset - step.stride] : [base, offset];
    if (right === 0) return left;
    const isFree = isAccess(user) && user.address === operand && Math.abs(right) <= reach;
    if (!isFree && !(step && isRarer(at, step.vertex))) return operand;
    const to = fresh('t');
    codes[at.index].push({
      kind: 'Binary',
      span: user.span,
      to,
      operator: 'add',
      left,
      right: right | 0,
    });
    return to;
  }

  const exits = procedure.blocks.map(({ exit }) => exit);
  for (const vertex of graph.order) {
    const { instructions, exit } = procedure.blocks[vertex.index];
    for (const node of instructions) {
      const changed = mapOperands(node, (operand) => remade(operand, vertex, node));
      codes[vertex.index].push(changed);
      const step = 'to' in node && steps.get(node.to);
      if (step) latest.set(step.base, { name: node.to, stride: step.stride, vertex });
    }
    exits[vertex.index] = mapOperands(exit, (operand) => remade(operand, vertex, exit));
  }
  const phis = procedure.blocks.map((block) =>
    mapped(block.phis, (phi) => {
      const inputs = mapped(phi.inputs, (input) => {
        const value = remade(input.value, graph.at(input.from), phi);
        return value === input.value ? input : { from: input.from, value };
      });
      return inputs === phi.inputs ? phi : { ...phi, inputs };
    }),
  );
  return withBlocks(
    procedure,
    procedure.blocks.map((block, i) => withPhis(withCode(block, codes[i], exits[i]), phis[i])),
  );
}

export const sinkOffsets = definePass('sink-offsets', Ssa, Ssa, {
  Function: (procedure, { fresh }) => sink(procedure, fresh),
});
