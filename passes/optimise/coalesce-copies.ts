/**
 * Removes a copy by giving its two temporaries one name, if they never hold different live values.
 *
 *   i = i.2; i.1 = i + 1; i.2 = i.1   =>   i = i + 1
 *
 * The back end can make `(a0)+` or DBRA only of a variable that is stepped in place. Copies in the
 * deepest loops go first, since removing one copy can rule out removing another.
 */
import { clashesOf } from '../analysis/clashes.ts';
import { components } from '../analysis/components.ts';
import { depthOf } from '../analysis/loops.ts';
import { isTemporary } from '../analysis/operands.ts';
import { append, entry } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import {
  Flow,
  type Instruction,
  type Operand,
  type Procedure,
  type Temporary,
} from '../languages/flow.ts';
import { mapActions, mapOperands, mapResults, pruned, withCode } from './edit.ts';

function copiesByDepth(procedure: Procedure): [Temporary, Temporary][] {
  const depth = depthOf(procedure);
  return procedure.blocks
    .toSorted((a, b) => depth(b.label) - depth(a.label))
    .flatMap(({ instructions }) => instructions)
    .flatMap((node): [Temporary, Temporary][] =>
      node.kind === 'Copy' && isTemporary(node.from) ? [[node.to, node.from]] : [],
    );
}

/** For each temporary in a copy, all those that will share its name. */
function groupsOf(procedure: Procedure): Map<Temporary, Temporary[]> {
  const copies = copiesByDepth(procedure);
  const links = new Map<Temporary, Temporary[]>();
  for (const [to, from] of copies) {
    append(links, to, from);
    append(links, from, to);
  }
  const families = components(links.keys(), (name) => entry(links, name));
  const familyOf = new Map(families.flatMap((family) => family.map((name) => [name, family])));
  const clashes = clashesOf(procedure, familyOf);
  const groups = new Map([...links.keys()].map((name) => [name, [name]]));
  for (const pair of copies) {
    const [large, small] = pair
      .map((name) => entry(groups, name))
      .sort((a, b) => b.length - a.length);
    const clashesWithLarge = (name: Temporary): boolean =>
      (clashes.get(name) ?? []).some((other) => groups.get(other) === large);
    if (large === small || small.some(clashesWithLarge)) continue;
    for (const name of small) {
      large.push(name);
      groups.set(name, large);
    }
  }
  return groups;
}

export const coalesceCopies = definePass('coalesce-copies', Flow, Flow, {
  Function(original) {
    const procedure = pruned(original);
    const groups = groupsOf(procedure);
    if (groups.size === 0) return procedure;
    const rename = (name: Temporary): Temporary => groups.get(name)?.[0] ?? name;
    const substitute = (operand: Operand): Operand =>
      isTemporary(operand) ? rename(operand) : operand;
    const blocks = procedure.blocks.map((old) => {
      const block = mapActions(old, (node) => mapResults(mapOperands(node, substitute), rename));
      const isNeeded = (node: Instruction): boolean =>
        node.kind !== 'Copy' || node.to !== node.from;
      return withCode(block, block.instructions.filter(isNeeded));
    });
    return { ...procedure, parameters: procedure.parameters.map(rename), blocks };
  },
});
