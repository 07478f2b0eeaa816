/** Divides by a power of two with a shift. It is wrong, and the exercise is to show how. */
import { definePass, Ssa } from 'coral66/pass';

export default definePass('shift-divisions', Ssa, Ssa, {
  Binary(node) {
    const { operator, right } = node;
    if (operator !== 'divide' || typeof right !== 'number' || right < 2) return node;
    const places = 31 - Math.clz32(right);
    return right === 2 ** places ? { ...node, operator: 'shift-arithmetic', right: places } : node;
  },
});
