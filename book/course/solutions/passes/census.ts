/** Reports how many assignments, loops and calls a program has. It stands in for a check. */
import { collect, defineCheck, Resolved } from 'coral66/pass';

export default defineCheck('warn-of-dialect', Resolved, (program) => {
  for (const kind of ['Assign', 'For', 'Call'] as const) {
    console.log(`${kind}: ${collect(Resolved, program, kind).length}`);
  }
});
