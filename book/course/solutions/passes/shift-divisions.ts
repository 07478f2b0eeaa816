/** Divides by a power of two with a shift, raising a negative dividend first. */
import { definePass, Ssa } from 'coral66/pass';

export default definePass('shift-divisions', Ssa, Ssa, {
  Binary(node, { make, fresh }) {
    const { to, operator, left, right } = node;
    if (operator !== 'divide' || typeof right !== 'number' || right < 2) return node;
    const places = 31 - Math.clz32(right);
    if (right !== 2 ** places) return node;
    const [sign, bias, raised] = [fresh('sign'), fresh('bias'), fresh('raised')];
    return [
      make.Binary({ to: sign, operator: 'shift-arithmetic', left, right: 31 }),
      make.Binary({ to: bias, operator: 'and', left: sign, right: right - 1 }),
      make.Binary({ to: raised, operator: 'add', left, right: bias }),
      make.Binary({ to, operator: 'shift-arithmetic', left: raised, right: places }),
    ];
  },
});
