/**
 * Reports a typed procedure that holds no ANSWER (§8.1).
 *
 *   INTEGER PROCEDURE f; x := 1   =>   error: 'f' ... has no ANSWER
 *
 * It asks only that there be one. Whether every path reaches one cannot be known in general, so
 * a call that ends without one is left for the oracle to catch.
 */
import { defineCheck } from '../framework/pass.ts';
import { walk } from '../framework/walk.ts';
import { typeName } from '../languages/numbers.ts';
import { Resolved } from '../languages/resolved.ts';
import { written } from './names.ts';

export const checkAnswers = defineCheck('check-answers', Resolved, (program, { error }) => {
  let answered = false;
  walk(Resolved, program, {
    Answer() {
      answered = true;
    },
    Procedure({ name, result, span }, descend) {
      const outer = answered;
      answered = false;
      descend();
      if (result && !answered) {
        error(span, `'${written(name)}' is of type ${typeName(result)}, but has no ANSWER`, {
          hint: 'ANSWER gives a procedure its value, and leaves it',
          section: '8.1',
        });
      }
      answered = outer;
    },
  });
});
