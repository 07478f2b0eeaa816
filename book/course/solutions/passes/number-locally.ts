/** Value numbering within one block: a repeated operation becomes a copy of the first result. */
import { definePass, type Kind, Ssa } from 'coral66/pass';

type Binary = Kind<typeof Ssa, 'Binary'>;

const commutative = new Set(['add', 'multiply', 'and', 'or', 'xor']);

function meaningOf({ operator, left, right }: Binary): string {
  const operands = [JSON.stringify(left), JSON.stringify(right)];
  return `${operator} ${commutative.has(operator) ? operands.sort() : operands}`;
}

export default definePass('number-values', Ssa, Ssa, () => {
  const known = new Map<string, string>();
  return {
    BasicBlock: {
      down(_block, _tools, descend) {
        known.clear();
        return descend();
      },
    },
    Binary(node, { make }) {
      const earlier = known.get(meaningOf(node));
      if (earlier) return make.Copy({ to: node.to, from: earlier });
      known.set(meaningOf(node), node.to);
      return node;
    },
  };
});
