/**
 * Removes the procedures and static data that nothing can reach.
 *
 *   procedure unused() ...; procedure main() ...   =>   procedure main() ...
 *
 * What other objects can name stays, and so does ABSOLUTE data, which is reached by number.
 */
import { mentionsOf } from '../analysis/calls.ts';
import { reachable } from '../analysis/components.ts';
import { defineTranslation } from '../framework/pass.ts';
import { Flow } from '../languages/flow.ts';

export const removeUnusedNames = defineTranslation('remove-unused-names', Flow, Flow, (program) => {
  const named = new Map([...program.data, ...program.procedures].map((each) => [each.name, each]));
  const roots = [
    ...program.data.filter((datum) => datum.kind === 'Absolute' || datum.shared.length > 0),
    ...program.procedures.filter(({ exported }) => exported),
  ];
  const used = reachable(
    roots.map(({ name }) => name),
    (name) => {
      const node = named.get(name);
      if (node?.kind === 'Static') return node.pointers.map(({ to }) => to.name);
      if (node?.kind !== 'Function') return [];
      const { calls, addresses } = mentionsOf(node);
      return [...calls.keys(), ...addresses];
    },
  );
  const isUsed = ({ name }: { name: string }): boolean => used.has(name);
  if ([...named.values()].every(isUsed)) return program;
  return {
    ...program,
    data: program.data.filter(isUsed),
    procedures: program.procedures.filter(isUsed),
  };
});
