/**
 * Uses a value again instead of working it out again.
 *
 *   a = i << 2; ...; b = i << 2; c = b + 1   =>   a = i << 2; ...; c = a + 1
 *
 * In SSA form the same operation on the same names has the same value. The earlier one serves if
 * its block dominates the later, for then it is sure to have run.
 */
import { graphOf, type Vertex } from '../analysis/graph.ts';
import { keyOf, resultsOf } from '../analysis/operands.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { mapOperands } from './edit.ts';
import { commutative } from './identities.ts';
import { substituted } from './substitute.ts';

/** In blocks. A value kept for longer would cost more in registers than it saves. */
const furthest = 100;

/** Text that is the same for two instructions if they are sure to give the same results. */
function meaningOf(node: Instruction): string | undefined {
  if (node.kind === 'Unary') return `${node.operator} ${keyOf(node.operand)}`;
  if (node.kind === 'Routine')
    return `${node.name}(${node.operands.map(keyOf)}) ${node.results.length}`;
  if (node.kind !== 'Binary') return undefined;
  const [left, right] = [keyOf(node.left), keyOf(node.right)];
  const turns = left > right && commutative.has(node.operator);
  return turns ? `${right} ${node.operator} ${left}` : `${left} ${node.operator} ${right}`;
}

export const numberValues = definePass('number-values', Ssa, Ssa, {
  Function(procedure) {
    const earlier = new Map<string, { node: Instruction; vertex: Vertex }>();
    const replacements = new Map<Operand, Operand>();
    const current = (operand: Operand): Operand => replacements.get(operand) ?? operand;
    // In this order, a block that does not dominate the one in hand dominates none that follow.
    for (const vertex of graphOf(procedure).order.toSorted((a, b) => a.number - b.number)) {
      for (const node of procedure.blocks[vertex.index].instructions) {
        const meaning = meaningOf(mapOperands(node, current));
        if (!meaning) continue;
        const twin = earlier.get(meaning);
        if (twin?.vertex.dominates(vertex) && vertex.rank - twin.vertex.rank <= furthest) {
          const values = resultsOf(twin.node);
          for (const [i, name] of resultsOf(node).entries()) replacements.set(name, values[i]);
        } else earlier.set(meaning, { node, vertex });
      }
    }
    return substituted(procedure, replacements);
  },
});
