/** Helpers for the passes that follow a value from a call into the procedure. */
import { forEachAction, resultsOf } from '../analysis/operands.ts';
import { remembered } from '../analysis/tables.ts';
import type { Block, Procedure, Temporary } from '../languages/flow.ts';

export function assignedIn(blocks: readonly Block[]): Set<Temporary> {
  const names = new Set<Temporary>();
  forEachAction(blocks, (node) => {
    for (const name of resultsOf(node)) names.add(name);
  });
  return names;
}

/** The parameters that keep the value which they were given. */
export const steadyParameters = remembered(({ parameters, blocks }: Procedure) => {
  const assigned = assignedIn(parameters.length > 0 ? blocks : []);
  return new Set(parameters.filter((name) => !assigned.has(name)));
});

/** A name for a parameter that is unique in the whole program. */
export const parameterKey = (procedure: Procedure, name: Temporary): string =>
  `${procedure.name} ${name}`;
