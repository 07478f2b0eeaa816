/**
 * Sends hidden parameters along with each array, so that the callee can index it (§8.3.2.2).
 *
 *   INTEGER ARRAY m[1:2, 1:3]; f(m, 7)   =>   f(m, 7, &m + -16, 12, 0)
 *   PROCEDURE f(INTEGER ARRAY a; ...)    =>   PROCEDURE f(... a.origin; a.row; a.bounds)
 *
 * The origin is where element [0, 0] would be, so indexing needs no subtraction. The third word
 * points to the bounds, if anyone may check them. All come after the visible parameters, where a
 * procedure written in C will not notice them.
 */
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { Explicit } from '../languages/explicit.ts';
import { boundsBytes, factNames, originOffset, rowBytes } from './array-facts.ts';
import { formalNames } from './bodies.ts';
import { plus, wordActual, wordFormal, wordIn } from './nodes.ts';

type L = typeof Explicit;

export const describeArrays = definePass(
  'describe-arrays',
  Explicit,
  Explicit,
  (program, context) => {
    const { checks, linking } = context.settings;
    if (linking === 'whole' && formalNames(program, 'ArrayFormal').size === 0) return {};
    const mayBeChecked = checks || linking !== 'whole';
    const tables = new Map<string, readonly number[]>();

    function facts(
      { name, type, bounds }: Kind<L, 'ArrayActual'>,
      make: Make<L>,
    ): Sort<L, 'expression'>[] {
      if (!bounds) return factNames(name).map((fact) => wordIn(fact, make));
      const bytes = tables.get(name) ?? boundsBytes(bounds);
      tables.set(name, bytes);
      return [
        plus(make.AddressOf({ name }), originOffset(bounds, type), make),
        make.Word({ value: rowBytes(bounds, type) }),
        mayBeChecked ? make.Text({ bytes }) : make.Word({ value: 0 }),
      ];
    }

    return {
      Procedure(procedure, { make }) {
        const arrays = procedure.formals.filter((formal) => formal.kind === 'ArrayFormal');
        if (arrays.length === 0) return procedure;
        const hidden = arrays
          .flatMap(({ name }) => factNames(name))
          .map((f) => wordFormal(f, make));
        return { ...procedure, formals: [...procedure.formals, ...hidden] };
      },
      Call(call, { make }) {
        const arrays = call.actuals.filter((actual) => actual.kind === 'ArrayActual');
        if (arrays.length === 0) return call;
        const hidden = arrays
          .flatMap((array) => facts(array, make))
          .map((f) => wordActual(f, make));
        return { ...call, actuals: [...call.actuals, ...hidden] };
      },
    };
  },
);
