/** Finds the variables and formals that cannot live in a register. */
import { remembered } from '../analysis/tables.ts';
import type { ProgramOf } from '../framework/language.ts';
import { OnlyValues } from '../languages/procedure-steps.ts';
import { bodiesOf, declarationsOf, formalsOf, walkBody } from '../procedures/bodies.ts';

/** Those whose address is taken, that lie under an overlay, or that an inner procedure uses. */
function findNames(program: ProgramOf<typeof OnlyValues>): ReadonlySet<string> {
  const names = new Set<string>();
  for (const node of declarationsOf(program)) {
    if (node.kind === 'Store' && node.storage.kind === 'overlay') names.add(node.storage.base);
  }
  for (const body of bodiesOf(program)) {
    const items = body.block.declarations.flatMap((node) =>
      node.kind === 'Store' ? node.items : [],
    );
    const own = new Set([...formalsOf(body), ...items].map(({ name }) => name));
    walkBody(OnlyValues, body, {
      Variable({ name }) {
        if (!own.has(name)) names.add(name);
      },
      Address({ reference }, descend) {
        if (reference.kind === 'Variable') names.add(reference.name);
        descend();
      },
    });
  }
  return names;
}

export const namesNeedingMemory = remembered(findNames);
