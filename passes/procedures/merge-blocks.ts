/**
 * Moves the declarations of inner blocks to the head of their procedure or segment.
 *
 *   BEGIN INTEGER i.1; BEGIN INTEGER i.2; i.2 := i.1 END END
 *     =>   BEGIN INTEGER i.1; INTEGER i.2; i.2 := i.1 END
 *
 * No two things share a name, so blocks have no work left to do. With one Block for each
 * activation, later passes have one place to declare things, and can jump to any label in it.
 */
import type { Tools } from '../framework/cases.ts';
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { Explicit } from '../languages/explicit.ts';
import { Scoped } from './bodies.ts';

type L = typeof Explicit;

export const mergeBlocks = definePass('merge-blocks', Explicit, Explicit, () => {
  const gathered = new Scoped<Sort<L, 'declaration'>[]>([]);

  function merged(body: Sort<L, 'statement'>, { go }: Tools<L, L>): Sort<L, 'statement'> {
    const declarations: Sort<L, 'declaration'>[] = [];
    const statement = gathered.during(declarations, () => go.statement(body));
    return { kind: 'Block', span: body.span, declarations, body: [statement] };
  }

  return {
    Segment: { down: (node, tools) => ({ ...node, body: merged(node.body, tools) }) },
    Procedure: { down: (node, tools) => ({ ...node, body: merged(node.body, tools) }) },
    Block: {
      down({ declarations, body }, { make, go }) {
        for (const declaration of declarations) gathered.value.push(go.declaration(declaration));
        return make.Sequence({ body: body.map(go.statement) });
      },
    },
  };
});
