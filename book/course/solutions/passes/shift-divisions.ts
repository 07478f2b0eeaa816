/** Finds a quotient or remainder by a power of two, raising a negative dividend first. */
import { definePass, Ssa } from 'coral66/pass';

export default definePass('shift-divisions', Ssa, Ssa, {
  Binary(node, { make, fresh }) {
    const { to, operator, left, right } = node;
    if (operator !== 'divide' && operator !== 'remainder') return node;
    if (typeof right !== 'number' || right < 2) return node;
    const places = 31 - Math.clz32(right);
    if (right !== 2 ** places) return node;

    const [sign, bias, raised, whole] = ['sign', 'bias', 'raised', 'whole'].map(fresh);
    const raise = [
      make.Binary({ to: sign, operator: 'shift-arithmetic', left, right: 31 }),
      make.Binary({ to: bias, operator: 'and', left: sign, right: right - 1 }),
      make.Binary({ to: raised, operator: 'add', left, right: bias }),
    ];
    if (operator === 'divide') {
      return [
        ...raise,
        make.Binary({ to, operator: 'shift-arithmetic', left: raised, right: places }),
      ];
    }
    return [
      ...raise,
      make.Binary({ to: whole, operator: 'and', left: raised, right: -right }),
      make.Binary({ to, operator: 'subtract', left, right: whole }),
    ];
  },
});
