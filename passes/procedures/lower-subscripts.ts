/**
 * Rewrites an array element as what lies at an address (§4.3).
 *
 *   INTEGER ARRAY m[1:2, 1:3]; m[i, j]   =>   INTEGER AT[&m + -16 + i * 12 + (j << 2)]
 *   an array parameter's       a[i, j]   =>   INTEGER AT[a.origin + i * a.row + (j << 2)]
 *
 * The sum starts from where element [0, 0] would be, so lower bounds cost nothing at run time. It
 * ends with the last subscript, so all before that stays the same while a loop runs along a row.
 */
import { withConstant } from '../expressions/words.ts';
import type { Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { Explicit } from '../languages/explicit.ts';
import { NoSubscripts } from '../languages/procedure-steps.ts';
import { factNames, originOffset, rowBytes } from './array-facts.ts';
import { plus, wordIn } from './nodes.ts';

type Expression = Sort<typeof NoSubscripts, 'expression'>;

/** `address + subscript × stride`. */
function advanced(
  address: Expression,
  subscript: Expression,
  stride: number | Expression,
  make: Make<typeof NoSubscripts>,
): Expression {
  const add = (right: Expression): Expression =>
    make.Binary({ operator: 'add', left: address, right });
  if (typeof stride !== 'number') {
    return add(make.Binary({ operator: 'multiply', left: subscript, right: stride }));
  }
  if (subscript.kind === 'Word') return plus(address, Math.imul(subscript.value, stride), make);
  const shift = Math.log2(stride);
  if (!Number.isInteger(shift)) return add(withConstant(subscript, 'multiply', stride, make));
  return add(shift === 0 ? subscript : withConstant(subscript, 'shift-left', shift, make));
}

export const lowerSubscripts = definePass('lower-subscripts', Explicit, NoSubscripts, {
  Element({ name, type, bounds, subscripts }, { make }) {
    const [origin, row] = factNames(name);
    const start = bounds
      ? plus(make.AddressOf({ name }), originOffset(bounds, type), make)
      : wordIn(origin, make);
    const rowStart =
      subscripts.length === 1
        ? start
        : advanced(start, subscripts[0], bounds ? rowBytes(bounds, type) : wordIn(row, make), make);
    const last = subscripts[subscripts.length - 1];
    return make.At({ type, address: advanced(rowStart, last, type.bits / 8, make) });
  },
});
