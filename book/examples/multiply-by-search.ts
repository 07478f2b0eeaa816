/**
 * Multiplies by a constant with the cheapest chain of shifts and additions that a search can find.
 *
 *   y = x * 45   =>   five = (x << 2) + x;  y = (five << 3) + five
 *
 * A step may add the product so far, and not only x, so a factor can be built from its factors.
 */
import { definePass, Flow, type Sort } from 'coral66/pass';

/** Shifts the product so far, and then may add or subtract either x or that product. */
interface Step {
  readonly shift: number;
  readonly finish?: { readonly operator: 'add' | 'subtract'; readonly other: 'x' | 'product' };
}

interface Plan {
  readonly steps: readonly Step[];
  readonly cycles: number;
}

/** `expand-shifts` will make one place an addition, and sixteen a SWAP. */
function cyclesOf({ shift, finish }: Step): number {
  const shifting = shift === 1 ? 8 : 8 + 2 * (shift % 16) + (shift % 16 > 8 ? 4 : 0);
  return shifting + (finish ? 8 : 0) + (finish?.other === 'product' ? 4 : 0);
}

const trailingZeros = (n: number): number => 31 - Math.clz32(n & -n);

/** Each step that could be the last on the way to `factor`, with the factor that it starts from. */
function lastSteps(factor: number): [from: number, step: Step][] {
  const byShifting = (even: number, finish?: Step['finish']): [number, Step] => {
    const shift = trailingZeros(even);
    return [even / 2 ** shift, { shift, finish }];
  };
  if (factor % 2 === 0) return [byShifting(factor)];
  const ways = [
    byShifting(factor - 1, { operator: 'add', other: 'x' }),
    byShifting(factor + 1, { operator: 'subtract', other: 'x' }),
  ];
  for (let shift = 1; 2 ** shift < factor; shift++) {
    for (const operator of ['add', 'subtract'] as const) {
      const part = 2 ** shift + (operator === 'add' ? 1 : -1);
      if (part > 1 && factor % part === 0)
        ways.push([factor / part, { shift, finish: { operator, other: 'product' } }]);
    }
  }
  return ways;
}

function cheapest(factor: number, known: Map<number, Plan>): Plan {
  const plan =
    known.get(factor) ??
    lastSteps(factor)
      .map(([from, step]): Plan => {
        const { steps, cycles } = cheapest(from, known);
        return { steps: [...steps, step], cycles: cycles + cyclesOf(step) };
      })
      .reduce((best, each) => (each.cycles < best.cycles ? each : best));
  known.set(factor, plan);
  return plan;
}

/** Roughly what each kind of product costs if it is left alone. */
const budget = { multiply: 186, 'multiply-signed-16': 40 };

export default definePass('multiply-by-constants', Flow, Flow, () => {
  const known = new Map<number, Plan>([[1, { steps: [], cycles: 0 }]]);
  return {
    Binary(node, { make, fresh }) {
      const { to, operator, left, right } = node;
      if (operator !== 'multiply' && operator !== 'multiply-signed-16') return node;
      const [operand, constant] = typeof left === 'number' ? [right, left] : [left, right];
      if (typeof constant !== 'number') return node;
      const factor = operator === 'multiply' ? constant : (constant << 16) >> 16;
      if (factor === 0) return make.Copy({ to, from: 0 });
      const { steps, cycles } = cheapest(Math.abs(factor), known);
      if (cycles > budget[operator]) return node;

      const x = fresh('x');
      const code: Sort<typeof Flow, 'instruction'>[] = [
        operator === 'multiply'
          ? make.Copy({ to: x, from: operand })
          : make.Unary({ to: x, operator: 'extend-16', operand }),
      ];
      let product = x;
      for (const { shift, finish } of steps) {
        const [next, others] = [fresh('product'), { x, product }];
        code.push(make.Binary({ to: next, operator: 'shift-left', left: product, right: shift }));
        if (finish) {
          const right = others[finish.other];
          code.push(make.Binary({ to: next, operator: finish.operator, left: next, right }));
        }
        product = next;
      }
      const last =
        factor < 0
          ? make.Unary({ to, operator: 'negate', operand: product })
          : make.Copy({ to, from: product });
      return [...code, last];
    },
  };
});
