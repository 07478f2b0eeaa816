/**
 * Finds the induction variables of each loop: those that it changes only by adding to them what is
 * invariant. Unlike a counter, one may be stepped in several places or in none, as a stack pointer
 * is. In SSA form it is a family of names, linked by phis and additions.
 */
import type { Operand } from '../languages/flow.ts';
import type { SsaProcedure } from '../languages/ssa.ts';
import { type Definitions, definitionsOf, isInvariant } from './definitions.ts';
import type { Vertex } from './graph.ts';
import { type Loop, loopsOf } from './loops.ts';
import type { Action } from './operands.ts';

export interface Family {
  readonly loop: Loop;
  readonly preheader: Vertex;
  readonly members: ReadonlySet<Operand>;
}

const mostMembers = 64;

/** The values in the loop that a member is made from, or nothing if the node cannot be one. */
function parentsOf(node: Action, family: Family, definitions: Definitions): Operand[] | undefined {
  if (node.kind === 'Phi') {
    const inside = node.inputs.filter(({ from }) => from !== family.preheader.label);
    return inside.map(({ value }) => value);
  }
  if (node.kind !== 'Binary' || !['add', 'step', 'subtract'].includes(node.operator))
    return undefined;
  if (isInvariant(node.right, family.loop, definitions)) return [node.left];
  const turns = node.operator !== 'subtract' && isInvariant(node.left, family.loop, definitions);
  return turns ? [node.right] : undefined;
}

/** The family of each name that has one. An outer loop has first claim. */
export function familiesOf(procedure: SsaProcedure): Map<Operand, Family> {
  const families = new Map<Operand, Family>();
  function explore(start: Operand, loop: Loop, preheader: Vertex): void {
    const definitions = definitionsOf(procedure);
    const family = { loop, preheader, members: new Set([start]) };
    for (const name of family.members) {
      const node = definitions.get(name)?.node;
      if (!node || families.has(name) || isInvariant(name, loop, definitions)) return;
      const parents = parentsOf(node, family, definitions);
      if (!parents || family.members.size > mostMembers) return;
      for (const parent of parents) family.members.add(parent);
    }
    for (const name of family.members) families.set(name, family);
  }
  for (const loop of loopsOf(procedure).all) {
    const { header, preheader } = loop;
    if (preheader)
      for (const { to } of procedure.blocks[header.index].phis) explore(to, loop, preheader);
  }
  return families;
}
