/** In SSA form: the one place where each temporary is set, and how often it is used. */
import type { Operand, Procedure, Temporary } from '../languages/flow.ts';
import type { SsaProcedure } from '../languages/ssa.ts';
import { graphOf, type Vertex } from './graph.ts';
import type { Loop } from './loops.ts';
import { type Action, forEachAction, isTemporary, operandsOf, resultsOf } from './operands.ts';
import { remembered, tally } from './tables.ts';

export interface Definition {
  readonly node: Action;
  readonly vertex: Vertex;
}

/** Constants and parameters have none. */
export type Definitions = ReadonlyMap<Operand, Definition>;

export const definitionsOf = remembered((procedure: SsaProcedure): Definitions => {
  const graph = graphOf(procedure);
  const definitions = new Map<Operand, Definition>();
  forEachAction(procedure.blocks, (node, { label }) => {
    for (const name of resultsOf(node)) definitions.set(name, { node, vertex: graph.at(label) });
  });
  return definitions;
});

/** This one holds outside SSA form too. */
export const useCountsOf = remembered(({ blocks }: Procedure): ReadonlyMap<Operand, number> => {
  const counts = new Map<Temporary, number>();
  forEachAction(blocks, (node) => {
    for (const operand of operandsOf(node)) if (isTemporary(operand)) tally(counts, operand);
  });
  return counts;
});

/** Whether the operand keeps one value while the loop runs. */
export function isInvariant(operand: Operand, loop: Loop, definitions: Definitions): boolean {
  const definition = definitions.get(operand);
  return !definition || !loop.members.has(definition.vertex);
}
