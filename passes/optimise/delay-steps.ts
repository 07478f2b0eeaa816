/**
 * Steps a variable as late as possible.
 *
 *   p.1 = p + 4; store [p], x; goto loop   =>   store [p], x; p.1 = p + 4; goto loop
 *
 * While both its old value and its new one are needed, a variable takes two registers and a copy.
 * So a step waits for its first use, and one that only phis use is made on the way to each of them.
 */
import { definitionsOf, useCountsOf } from '../analysis/definitions.ts';
import { depthOf } from '../analysis/loops.ts';
import { operandsOf } from '../analysis/operands.ts';
import { stepsOf } from '../analysis/steps.ts';
import { append, entry, tally } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { type Phi, Ssa, type SsaBlock, type SsaProcedure } from '../languages/ssa.ts';
import { type Fresh, mapped, withBlocks, withCode } from './edit.ts';
import { withPhis } from './substitute.ts';

/** Makes the steps that only phis use again, at the end of each block that hands one over. */
function movedToEdges(
  procedure: SsaProcedure,
  steps: ReadonlySet<Operand>,
  fresh: Fresh,
): SsaBlock[] {
  const [definitions, depth] = [definitionsOf(procedure), depthOf(procedure)];
  const usesOnEdges = new Map<Operand, number>();
  for (const { from, value } of procedure.blocks.flatMap(({ phis }) =>
    phis.flatMap(({ inputs }) => inputs),
  )) {
    const home = steps.has(value) && entry(definitions, value).vertex.label;
    if (home && home !== from && depth(from) === depth(home)) tally(usesOnEdges, value);
  }
  const endings = new Map<string, Instruction[]>();
  const remade = (phi: Phi): Phi => {
    const inputs = mapped(phi.inputs, (input) => {
      const node = usesOnEdges.has(input.value) ? entry(definitions, input.value).node : undefined;
      if (node?.kind !== 'Binary') return input;
      if (usesOnEdges.get(node.to) !== useCountsOf(procedure).get(node.to)) return input;
      const to = fresh(node.to);
      append(endings, input.from, { ...node, to });
      return { from: input.from, value: to };
    });
    return inputs === phi.inputs ? phi : { ...phi, inputs };
  };
  return procedure.blocks
    .map((block) => withPhis(block, mapped(block.phis, remade)))
    .map((block) => withCode(block, [...block.instructions, ...(endings.get(block.label) ?? [])]));
}

function delayedInBlock(block: SsaBlock, steps: ReadonlySet<Operand>): SsaBlock {
  const waiting = new Map<Operand, Instruction>();
  const code: Instruction[] = [];
  for (const node of block.instructions) {
    for (const operand of operandsOf(node)) {
      const step = waiting.get(operand);
      if (step && waiting.delete(operand)) code.push(step);
    }
    if ('to' in node && steps.has(node.to)) waiting.set(node.to, node);
    else code.push(node);
  }
  return withCode(block, [...code, ...waiting.values()]);
}

export const delaySteps = definePass('delay-steps', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const steps = new Set(stepsOf(procedure).keys());
    if (steps.size === 0) return procedure;
    const blocks = movedToEdges(procedure, steps, fresh);
    return withBlocks(
      procedure,
      blocks.map((block) => delayedInBlock(block, steps)),
    );
  },
});
