/** Finds the additions that step a variable in place, or will once its names are one again. */
import type { Instruction, Operand } from '../languages/flow.ts';
import type { SsaProcedure } from '../languages/ssa.ts';
import { definitionsOf } from './definitions.ts';
import { depthOf } from './loops.ts';
import { isNumber, operandsOf } from './operands.ts';

/** Under its name, each value that adds a number to a phi's and goes to a phi in the same loop. */
export function stepsOf(procedure: SsaProcedure): Map<Operand, { base: Operand; stride: number }> {
  const steps = new Map<Operand, { base: Operand; stride: number }>();
  const depth = depthOf(procedure);
  for (const { label, phis } of procedure.blocks) {
    for (const value of phis.flatMap(operandsOf)) {
      const { node, vertex } = definitionsOf(procedure).get(value) ?? {};
      if (node?.kind !== 'Binary' || !vertex || depth(label) < depth(vertex.label)) continue;
      const { operator, left: base, right: stride } = node;
      const adds = (operator === 'add' || operator === 'step') && isNumber(stride);
      if (adds && definitionsOf(procedure).get(base)?.node.kind === 'Phi')
        steps.set(value, { base, stride });
    }
  }
  return steps;
}

/** Outside SSA form: the number that an instruction adds to a variable in place, or else zero. */
export function strideOf(node: Instruction): number {
  const inPlace = node.kind === 'Binary' && node.operator === 'add' && node.to === node.left;
  return inPlace && isNumber(node.right) ? node.right : 0;
}
