/** Works out sums and products of constants. It is wrong, and the exercise is to show how. */
import { definePass, Ssa } from 'coral66/pass';

export default definePass('fold-constants', Ssa, Ssa, {
  Binary(node, { make }) {
    const { to, operator, left, right } = node;
    if (typeof left !== 'number' || typeof right !== 'number') return node;
    // `| 0` wraps a number to 32 bits, as the machine would.
    if (operator === 'add') return make.Copy({ to, from: (left + right) | 0 });
    if (operator === 'multiply') return make.Copy({ to, from: (left * right) | 0 });
    return node;
  },
});
