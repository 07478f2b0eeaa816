/**
 * Replaces a product of an induction variable by a variable of its own, which is only added to.
 *
 *   loop: t = i * row; i = i + 1   =>   m = i * row; loop: t = m; i = i + 1; m = m + row
 *
 * This is strength reduction: an addition takes 8 cycles, and a multiplication up to 300.
 */
import { definitionsOf, isInvariant } from '../analysis/definitions.ts';
import { familiesOf } from '../analysis/families.ts';
import { entry } from '../analysis/tables.ts';
import { definePass } from '../framework/pass.ts';
import type { Operand } from '../languages/flow.ts';
import { Ssa } from '../languages/ssa.ts';
import { Draft } from './draft.ts';
import { copy } from './edit.ts';
import { addShadow } from './shadow.ts';

export const reduceMultiplies = definePass('reduce-multiplies', Ssa, Ssa, {
  Function(procedure, { fresh }) {
    const families = familiesOf(procedure);
    if (families.size === 0) return procedure;
    const definitions = definitionsOf(procedure);
    const draft = new Draft(procedure, fresh);
    for (const { node, vertex } of definitions.values()) {
      if (node.kind !== 'Binary' || node.operator !== 'multiply') continue;
      const { to, left, right, span } = node;
      for (const [member, scale] of [
        [left, right],
        [right, left],
      ]) {
        const family = families.get(member);
        if (!family?.loop.members.has(vertex) || !isInvariant(scale, family.loop, definitions))
          continue;
        const shadow = { hint: 'multiple', span, scale, start: (scaled: Operand) => scaled };
        const names = addShadow(family, shadow, definitions, draft);
        draft.replace(node, [copy(to, entry(names, member), span)]);
      }
    }
    return draft.finished();
  },
});
