/** A deliberately wrong `shift-divisions`, for chapter 17: it takes x / 4 to be x >> 2. */
import { definePass, Ssa } from 'coral66/pass';

export default definePass('shift-divisions', Ssa, Ssa, {
  Binary(node) {
    const { operator, right } = node;
    if (operator !== 'divide' || typeof right !== 'number') return node;
    const places = Math.log2(right);
    if (!Number.isInteger(places)) return node;
    return { ...node, operator: 'shift-arithmetic', right: places };
  },
});
