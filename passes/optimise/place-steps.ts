/**
 * Moves a pointer's step right next to one of its accesses.
 *
 *   x = load [p + 8]; ...; p = p + 4   =>   (p starts 8 further on) x = load [p]; p = p + 4; ...
 *
 * The back end makes `(a0)+` of a step just after an access, and `-(a0)` of one just before, and
 * either costs next to nothing. The pointer's other uses are measured from its new position.
 */
import { type Counter, countersOf } from '../analysis/counters.ts';
import { definitionsOf } from '../analysis/definitions.ts';
import { graphOf, type Vertex } from '../analysis/graph.ts';
import { type Loop, loopsOf } from '../analysis/loops.ts';
import { type Access, type Action, isAccess, isNumber } from '../analysis/operands.ts';
import { offsetOf } from '../analysis/places.ts';
import { definePass } from '../framework/pass.ts';
import type { Instruction, Operand } from '../languages/flow.ts';
import { Ssa, type SsaProcedure } from '../languages/ssa.ts';
import { Draft } from './draft.ts';
import { mapOperands, withCode } from './edit.ts';
import { withPhis } from './substitute.ts';

/** A new pointer, which is `before` until its step and `after` from there on. */
interface Pointer {
  readonly before: string;
  readonly after: string;
  readonly stride: number;
  readonly vertex: Vertex;
}

/** The old names that are a known distance from a new pointer's `before`. */
type Distances = Map<Operand, { pointer: Pointer; distance: number }>;

function addPointer(
  counter: Counter,
  loop: Loop,
  procedure: SsaProcedure,
  draft: Draft,
  distances: Distances,
): void {
  const { name, phi, first, step, stride } = counter;
  const { preheader } = loop;
  if (!isNumber(stride) || !preheader) return;
  const suits = (node: Instruction): node is Access =>
    isAccess(node) &&
    node.bytes === Math.abs(stride) &&
    offsetOf(node.address, definitionsOf(procedure))[0] === name;
  const accesses = [...loop.members]
    .filter((vertex) => loopsOf(procedure).around.get(vertex) === loop && loop.alwaysRuns(vertex))
    .flatMap((vertex) =>
      procedure.blocks[vertex.index].instructions.filter(suits).map((node) => ({ node, vertex })),
    );
  const chosen = accesses.at(stride > 0 ? -1 : 0);
  if (!chosen) return;

  const { node, vertex } = chosen;
  const shift = offsetOf(node.address, definitionsOf(procedure))[1] - Math.min(stride, 0);
  const [before, after] = [draft.fresh(name), draft.fresh(name)];
  const start = draft.calculator(preheader, phi.span)('add', first, shift);
  const inputs = phi.inputs.map(({ from }) => ({
    from,
    value: from === preheader.label ? start : after,
  }));
  draft.addPhi(loop.header, { ...phi, to: before, inputs });
  const moved: Instruction = { ...step, to: after, operator: 'add', left: before, right: stride };
  if (stride > 0) draft.addAfter(node, moved);
  else draft.replace(node, [moved, node]);
  distances.set(name, { pointer: { before, after, stride, vertex }, distance: -shift });
}

/** Works out each use of an old pointer from the new one, just where it is needed. */
function remeasured(procedure: SsaProcedure, distances: Distances, draft: Draft): SsaProcedure {
  const graph = graphOf(procedure);
  const stepped = new Set<Operand>();
  const codes: Instruction[][] = procedure.blocks.map(() => []);
  const measure = (operand: Operand, at: Vertex, { span }: Action): Operand => {
    const [base, offset] = offsetOf(operand, definitionsOf(procedure));
    const known = distances.get(base);
    if (!known) return operand;
    const { before, after, stride, vertex } = known.pointer;
    const isAfter = stepped.has(after) && vertex.dominates(at);
    const left = isAfter ? after : before;
    const right = (known.distance + offset - (isAfter ? stride : 0)) | 0;
    if (right === 0) return left;
    const to = draft.fresh('t');
    codes[at.index].push({ kind: 'Binary', span, to, operator: 'add', left, right });
    return to;
  };
  const exits = procedure.blocks.map(({ exit }) => exit);
  for (const at of graph.order) {
    const { instructions, exit } = procedure.blocks[at.index];
    for (const node of instructions) {
      const changed = mapOperands(node, (operand) => measure(operand, at, node));
      codes[at.index].push(changed);
      if ('to' in node) stepped.add(node.to);
    }
    exits[at.index] = mapOperands(exit, (operand) => measure(operand, at, exit));
  }
  const phis = procedure.blocks.map((block) =>
    block.phis.map((phi) => ({
      ...phi,
      inputs: phi.inputs.map(({ from, value }) => ({
        from,
        value: measure(value, graph.at(from), phi),
      })),
    })),
  );
  const blocks = procedure.blocks.map((block, i) =>
    withPhis(withCode(block, codes[i], exits[i]), phis[i]),
  );
  return { ...procedure, blocks };
}

export const placeSteps = definePass('place-steps', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const draft = new Draft(procedure, fresh);
    const distances: Distances = new Map();
    for (const loop of loopsOf(procedure).all) {
      for (const counter of countersOf(loop, procedure))
        addPointer(counter, loop, procedure, draft, distances);
    }
    return distances.size === 0 ? procedure : remeasured(draft.finished(), distances, draft);
  },
});
