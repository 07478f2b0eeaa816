/**
 * Walks through an array with a pointer, instead of working out each element's address afresh.
 *
 *   loop: t = i << 2; a = t + @data; load [a]; i = i + 1
 *   =>   p = @data + (i << 2); loop: load [p]; i = i + 1; p = p + 4
 *
 * Addresses that stay a fixed distance apart share a pointer. Often `i` is then needed only to
 * count the trips.
 */
import { type Definitions, definitionsOf, isInvariant } from '../analysis/definitions.ts';
import { type Family, familiesOf } from '../analysis/families.ts';
import type { Vertex } from '../analysis/graph.ts';
import { linearForm, type Term } from '../analysis/linear.ts';
import { type Loop, loopsOf } from '../analysis/loops.ts';
import { type Binary, forEachAction, isAccess, keyOf } from '../analysis/operands.ts';
import { append, entry, tally } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import type { Operand } from '../languages/flow.ts';
import { Ssa, type SsaProcedure } from '../languages/ssa.ts';
import { type Calculator, Draft } from './draft.ts';
import { addShadow } from './shadow.ts';

/** An address that is `index + invariants + constant`, where `index` is an induction variable. */
interface Walk {
  readonly node: Binary;
  readonly vertex: Vertex;
  readonly family: Family;
  readonly index: Term;
  readonly invariants: readonly Term[];
  readonly constant: number;
}

/** The 68000 has seven address registers, and reaches 32K either way from each. */
const mostPointers = 5;
const reach = 0x8000;

function walkOf(
  address: Operand,
  families: ReadonlyMap<Operand, Family>,
  definitions: Definitions,
  around: ReadonlyMap<Vertex, Loop>,
): Walk | undefined {
  const { node, vertex } = definitions.get(address) ?? {};
  if (node?.kind !== 'Binary' || !vertex || families.has(address)) return undefined;
  for (let loop = around.get(vertex); loop; loop = loop.parent) {
    const inner = loop;
    const varies = (value: Operand): boolean => !isInvariant(value, inner, definitions);
    const { terms, constant } = linearForm(address, (value) =>
      varies(value) && !families.has(value) ? definitions.get(value)?.node : undefined,
    );
    const [index, other] = terms.filter(({ value }) => varies(value));
    const family = index && families.get(index.value);
    if (other || (index && !family)) return undefined;
    const invariants = terms.filter((term) => term !== index);
    if (family?.loop === loop) return { node, vertex, family, index, invariants, constant };
  }
  return undefined;
}

/** The walks, in groups that can share a pointer. */
function walksOf(procedure: SsaProcedure): Walk[][] {
  const families = familiesOf(procedure);
  if (families.size === 0) return [];
  const addresses = new Set<Operand>();
  forEachAction(procedure.blocks, (node) => isAccess(node) && addresses.add(node.address));
  const groups = new Map<string, Walk[]>();
  for (const address of addresses) {
    const walk = walkOf(address, families, definitionsOf(procedure), loopsOf(procedure).around);
    if (!walk) continue;
    const [variable] = walk.family.members;
    const terms = [{ ...walk.index, value: variable }, ...walk.invariants];
    const sum = terms.map(({ value, scale }) => `${scale}*${keyOf(value)}`).sort();
    append(groups, `${sum} ${Math.round(walk.constant / reach)}`, walk);
  }
  return [...groups.values()];
}

/** An index that needs no scaling costs little, so a pointer pays only if every trip uses it. */
const pays = ({ index, invariants, family, vertex }: Walk): boolean =>
  index.scale !== 1 || (invariants.length > 0 && family.loop.alwaysRuns(vertex));

export const reduceSubscripts = definePass('reduce-subscripts', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const draft = new Draft(procedure, fresh);
    const pointers = new Map<Loop, number>();
    for (const walks of walksOf(procedure).filter((group) => group.some(pays))) {
      const [{ family, index, invariants, constant, node }] = walks;
      tally(pointers, family.loop);
      if (entry(pointers, family.loop) > mostPointers) continue;
      const start = (scaled: Operand, calculate: Calculator): Operand =>
        invariants.reduce(
          (sum, { value, scale }) => calculate('add', sum, calculate('multiply', value, scale)),
          calculate('add', scaled, constant),
        );
      const shadow = { hint: 'pointer', span: node.span, scale: index.scale, start };
      const names = addShadow(family, shadow, definitionsOf(procedure), draft);
      for (const walk of walks) {
        const [left, right] = [entry(names, walk.index.value), (walk.constant - constant) | 0];
        draft.replace(walk.node, [{ ...walk.node, operator: 'add', left, right }]);
      }
    }
    return draft.finished();
  },
});
