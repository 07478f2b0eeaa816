/**
 * Passes a procedure as a closure: its address, with its static link as a hidden parameter.
 *
 *   integrate(f, 10)                 =>   integrate(&f, 10, LINK(f))
 *   PROCEDURE integrate(PROCEDURE g; ...)
 *                                    =>   PROCEDURE integrate(VALUE INTEGER g; ...; g.link)
 *   g(x)                             =>   AT[g](x, g.link)
 *
 * The link is how `f` will find the variables of the activation that passed it (§8.3.4). It goes
 * last in the call, so a procedure that needs none can ignore it, as can one written in C.
 */
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { NoLabelParameters, WithClosures } from '../languages/procedure-steps.ts';
import { formalNames } from './bodies.ts';
import { linkName } from './nesting.ts';
import { wordActual, wordFormal, wordIn } from './nodes.ts';

export const makeClosures = definePass(
  'make-closures',
  NoLabelParameters,
  WithClosures,
  (program) => {
    const formals = formalNames(program, 'ProcedureFormal');
    return {
      ProcedureFormal: ({ name }, { make }) => wordFormal(name, make),
      ProcedureActual: ({ name }, { make }) =>
        wordActual(formals.has(name) ? wordIn(name, make) : make.ProcedureAddress({ name }), make),
      Procedure: {
        down(_, { make }, descend) {
          const procedure = descend();
          const closures = procedure.formals.filter(({ name }) => formals.has(name));
          if (closures.length === 0) return procedure;
          const links = closures.map(({ name }) => wordFormal(linkName(name), make));
          return { ...procedure, formals: [...procedure.formals, ...links] };
        },
      },
      Call: {
        down(original, { make }, descend) {
          const call = descend();
          const linkOf = ({ name }: { name: string }): Sort<typeof WithClosures, 'actual'> =>
            wordActual(
              formals.has(name) ? wordIn(linkName(name), make) : make.StaticLink({ name }),
              make,
            );
          const passed = original.actuals.filter((actual) => actual.kind === 'ProcedureActual');
          const actuals = [...call.actuals, ...passed.map(linkOf)];
          if (!formals.has(call.name)) return passed.length === 0 ? call : { ...call, actuals };
          const address = wordIn(call.name, make);
          return make.CallAt({ address, result: call.result, actuals: [...actuals, linkOf(call)] });
        },
      },
    };
  },
);
