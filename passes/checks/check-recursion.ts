/**
 * Reports a procedure that can call itself without being declared RECURSIVE (§3.5).
 *
 *   PROCEDURE p; p   =>   error: 'p' calls itself ...
 *
 * The machines of 1966 had no stack, so recursion cost extra and had to be asked for. A procedure
 * can call itself exactly when it lies on a cycle of the call graph.
 */
import { nodesOnCycles } from '../analysis/components.ts';
import { defineCheck } from '../framework/pass.ts';
import { collect, walk } from '../framework/walk.ts';
import { Resolved } from '../languages/resolved.ts';
import { written } from './names.ts';

export const checkRecursion = defineCheck('check-recursion', Resolved, (program, { error }) => {
  const callees = new Map<string, Set<string>>();
  let current = new Set<string>();
  walk(Resolved, program, {
    Call({ name }, descend) {
      current.add(name);
      descend();
    },
    Procedure({ name }, descend) {
      const outer = current;
      current = new Set();
      callees.set(name, current);
      descend();
      current = outer;
    },
  });

  const recursive = nodesOnCycles(callees.keys(), (name) => callees.get(name) ?? []);
  for (const procedure of collect(Resolved, program, 'Procedure')) {
    const { name, span } = procedure;
    if (procedure.recursive || !recursive.has(name)) continue;
    const how = callees.get(name)?.has(name) ? '' : ' through other procedures';
    error(span, `'${written(name)}' calls itself${how}, so it must be declared RECURSIVE`, {
      hint: 'write RECURSIVE in place of PROCEDURE',
      section: '3.5',
    });
  }
});
