/** Warns of `x := x`, which usually means that an inner name hides the one that was wanted. */
import { collect, defineCheck, Resolved } from 'coral66/pass';

export default defineCheck('warn-of-dialect', Resolved, (program, { warning }) => {
  for (const { target, value, span } of collect(Resolved, program, 'Assign')) {
    if (target.kind !== 'Variable' || value.kind !== 'Read') continue;
    if (value.reference.kind === 'Variable' && value.reference.name === target.name) {
      warning(span, 'this assigns a variable to itself');
    }
  }
});
