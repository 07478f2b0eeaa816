/** Multiplies by a positive constant with a shift and an addition for each of its 1 bits. */
import { definePass, Flow, type Sort } from 'coral66/pass';

/** With more, the routine for multiplying is as quick. */
const mostOnes = 4;

export default definePass('multiply-by-constants', Flow, Flow, {
  Binary(node, { make, fresh }) {
    const { to, operator, left, right } = node;
    const [x, factor] = typeof left === 'number' ? [right, left] : [left, right];
    if (operator !== 'multiply' || typeof factor !== 'number' || factor <= 0) return node;
    const ones = Array.from({ length: 31 }, (_, place) => place).filter((at) => (factor >> at) & 1);
    if (ones.length > mostOnes) return node;

    // `to` may be x itself, so it is not set until the end.
    const sum = fresh('sum');
    const steps: Sort<typeof Flow, 'instruction'>[] = [make.Copy({ to: sum, from: 0 })];
    for (const place of ones) {
      const part = fresh('part');
      steps.push(
        make.Binary({ to: part, operator: 'shift-left', left: x, right: place }),
        make.Binary({ to: sum, operator: 'add', left: sum, right: part }),
      );
    }
    return [...steps, make.Copy({ to, from: sum })];
  },
});
