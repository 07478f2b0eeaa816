/** A first try at `multiply-by-constants`, for chapter 18. It has a deliberate fault. */
import { definePass, Flow, type Sort } from 'coral66/pass';

export default definePass('multiply-by-constants', Flow, Flow, {
  Binary(node, { make }) {
    const { to, operator, left: x, right: factor } = node;
    if (operator !== 'multiply' || typeof factor !== 'number' || factor < 2) return node;
    const steps: Sort<typeof Flow, 'instruction'>[] = [make.Copy({ to, from: x })];
    for (const digit of factor.toString(2).slice(1)) {
      steps.push(make.Binary({ to, operator: 'add', left: to, right: to }));
      if (digit === '1') steps.push(make.Binary({ to, operator: 'add', left: to, right: x }));
    }
    return steps;
  },
});
