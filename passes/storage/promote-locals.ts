/**
 * Turns local variables that nothing can reach through memory into temporaries.
 *
 *   BEGIN INTEGER i; INTEGER j; i := 1; clear(&j) END   =>   BEGIN INTEGER j; i := 1; clear(&j) END
 *
 * A temporary needs no declaration and has no address, so it is free to live in a register. One
 * variable that needs memory keeps its whole declaration there, because of §4.5.
 */
import { definePass } from '../framework/pass.ts';
import { OnlyValues } from '../languages/procedure-steps.ts';
import { declarationsOf } from '../procedures/bodies.ts';
import { namesNeedingMemory } from './needs-memory.ts';

export const promoteLocals = definePass('promote-locals', OnlyValues, OnlyValues, (program) => {
  const inMemory = namesNeedingMemory(program);
  const promoted = new Set<string>();
  for (const node of declarationsOf(program)) {
    if (node.kind !== 'Store' || node.storage.kind !== 'local') continue;
    if (node.items.some(({ name, bounds }) => bounds.length > 0 || inMemory.has(name))) continue;
    for (const { name } of node.items) promoted.add(name);
  }
  return {
    Store: (store) => (promoted.has(store.items[0].name) ? [] : store),
    Variable: (variable) =>
      promoted.has(variable.name) ? { ...variable, kind: 'Temporary' } : variable,
  };
});
