/**
 * Moves all but local data out of procedures, to the top of the program.
 *
 *   PROCEDURE p; BEGIN STATIC INTEGER n; PROCEDURE q; ...; q() END
 *     =>   STATIC INTEGER n; PROCEDURE q; ...; PROCEDURE p; BEGIN q() END
 *
 * An inner procedure now gets all that it needs through its parameters, so it can stand anywhere.
 * The result has the shape of an assembly program: one list of data and procedures.
 */
import type { Sort } from '../framework/language.ts';
import { defineTranslation } from '../framework/pass.ts';
import { Closed } from '../languages/procedure-steps.ts';
import { blockOf } from './bodies.ts';

type Declaration = Sort<typeof Closed, 'declaration'>;

const isLocal = (node: Declaration): boolean =>
  node.kind === 'Store' && node.storage.kind === 'local';

export const liftProcedures = defineTranslation('lift-procedures', Closed, Closed, (program) => {
  const globals: Declaration[] = [];

  function emptied(procedure: Extract<Declaration, { kind: 'Procedure' }>): Declaration {
    const block = blockOf(procedure);
    if (block.declarations.every(isLocal)) return procedure;
    for (const node of block.declarations) if (!isLocal(node)) lift(node);
    return { ...procedure, body: { ...block, declarations: block.declarations.filter(isLocal) } };
  }

  function lift(node: Declaration): void {
    globals.push(node.kind === 'Procedure' ? emptied(node) : node);
  }

  program.globals.forEach(lift);
  return { ...program, globals };
});
