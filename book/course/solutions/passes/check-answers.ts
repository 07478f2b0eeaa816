/** Reports a typed procedure with no ANSWER of its own. */
import { collect, defineCheck, Resolved, type Sort, walk } from 'coral66/pass';

function hasAnswer(body: Sort<typeof Resolved, 'statement'>): boolean {
  let found = false;
  walk(Resolved, body, {
    Answer() {
      found = true;
    },
    // An inner procedure's ANSWER is not ours, so this visitor does not descend.
    Procedure() {},
  });
  return found;
}

export default defineCheck('check-answers', Resolved, (program, { error }) => {
  for (const { result, body, span } of collect(Resolved, program, 'Procedure')) {
    if (result && !hasAnswer(body)) error(span, 'this procedure has a type, but no ANSWER');
  }
});
