/** Leaves one Block in each procedure and segment, holding all of its declarations. */
import { definePass, Explicit, type Sort } from 'coral66/pass';

type Statement = Sort<typeof Explicit, 'statement'>;

export default definePass('merge-blocks', Explicit, Explicit, () => {
  let gathered: Sort<typeof Explicit, 'declaration'>[] = [];

  /** An inner procedure gathers into a list of its own, and then puts the outer list back. */
  function oneBlock(rewriteBody: () => Statement): Statement {
    const outer = gathered;
    gathered = [];
    const body = rewriteBody();
    const declarations = gathered;
    gathered = outer;
    return { kind: 'Block', span: body.span, declarations, body: [body] };
  }

  return {
    Segment: { down: (node, _, descend) => ({ ...node, body: oneBlock(() => descend().body) }) },
    Procedure: { down: (node, _, descend) => ({ ...node, body: oneBlock(() => descend().body) }) },
    Block({ declarations, body }, { make }) {
      for (const declaration of declarations) gathered.push(declaration);
      return make.Sequence({ body });
    },
  };
});
