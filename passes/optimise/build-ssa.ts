/**
 * Gives every assignment a name of its own.
 *
 *   i = 0; loop: i = i + 1; goto loop   =>   loop: i = phi(entry: 0, loop: i.1); i.1 = i + 1; ...
 *
 * A variable needs a phi where an assignment to it stops dominating, if it is still live there
 * (Cytron and others, 1991). A copy needs no instruction: its variable just stands for its source.
 */
import { reachable } from '../analysis/components.ts';
import { type Graph, graphOf, type Vertex } from '../analysis/graph.ts';
import { lifetimesOf } from '../analysis/liveness.ts';
import { isTemporary } from '../analysis/operands.ts';
import { append } from '../analysis/tables.ts';
import { defineTranslation } from '../framework/pass.ts';
import { Flow, type Instruction, type Operand, type Procedure } from '../languages/flow.ts';
import { type PhiInput, Ssa, type SsaBlock, type SsaProcedure } from '../languages/ssa.ts';
import { type Fresh, mapOperands, mapResults, pruned } from './edit.ts';

/** For each block, its frontier: the first blocks that it leads to but does not dominate. */
function frontiersOf({ order }: Graph): Map<Vertex, Vertex[]> {
  const frontiers = new Map<Vertex, Vertex[]>();
  for (const join of order) {
    for (let vertex of join.predecessors) {
      while (vertex !== join.dominator && frontiers.get(vertex)?.at(-1) !== join) {
        append(frontiers, vertex, join);
        vertex = vertex.dominator;
      }
    }
  }
  return frontiers;
}

function placePhis(procedure: Procedure): Map<Vertex, { variable: string; inputs: PhiInput[] }[]> {
  const frontiers = frontiersOf(graphOf(procedure));
  const phis = new Map<Vertex, { variable: string; inputs: PhiInput[] }[]>();
  for (const [variable, { setIn, liveInto }] of lifetimesOf(procedure)) {
    const joinsAfter = (vertex: Vertex): Vertex[] =>
      (frontiers.get(vertex) ?? []).filter((join) => liveInto.has(join));
    for (const join of reachable([...setIn].flatMap(joinsAfter), joinsAfter)) {
      append(phis, join, { variable, inputs: [] });
    }
  }
  return phis;
}

function toSsa(procedure: Procedure, fresh: Fresh): SsaProcedure {
  const placed = placePhis(procedure);
  const taken = new Set(procedure.parameters);
  const current = new Map<string, Operand>(procedure.parameters.map((name) => [name, name]));
  // A variable that has not been set may hold anything, so zero will do.
  const read = (operand: Operand): Operand =>
    isTemporary(operand) ? (current.get(operand) ?? 0) : operand;
  const blocks: SsaBlock[] = [];

  function rename(vertex: Vertex): void {
    const { kind, span, label, instructions: code, exit } = procedure.blocks[vertex.index];
    const hidden: [string, Operand][] = [];
    const bind = (variable: string, value: Operand): void => {
      hidden.push([variable, read(variable)]);
      current.set(variable, value);
    };
    const define = (variable: string): string => {
      const name = taken.has(variable) ? fresh(variable) : variable;
      taken.add(name);
      bind(variable, name);
      return name;
    };
    const phis = (placed.get(vertex) ?? []).map(
      ({ variable, inputs }) => ({ kind: 'Phi', span, to: define(variable), inputs }) as const,
    );
    const instructions: Instruction[] = [];
    for (const node of code) {
      if (node.kind === 'Copy') bind(node.to, read(node.from));
      else instructions.push(mapResults(mapOperands(node, read), define));
    }
    blocks[vertex.index] = { kind, span, label, phis, instructions, exit: mapOperands(exit, read) };
    for (const next of vertex.successors) {
      for (const phi of placed.get(next) ?? []) {
        phi.inputs.push({ from: label, value: read(phi.variable) });
      }
    }
    vertex.children.forEach(rename);
    for (const [variable, value] of hidden.reverse()) current.set(variable, value);
  }

  rename(graphOf(procedure).order[0]);
  return { ...procedure, blocks };
}

export const buildSsa = defineTranslation('build-ssa', Flow, Ssa, (program, { fresh }) => ({
  ...program,
  procedures: program.procedures.map((procedure) => toSsa(pruned(procedure), fresh)),
}));
