/**
 * Hands floating arithmetic to the run-time's routines.
 *
 *   x * FLOATING(i)   =>   float_multiply(x, float_from_fixed(i, 0))
 *   x < y             =>   float_compare(x, y) < 0
 *   -x                =>   x ^ -2147483648
 *
 * A plain 68000 has no floating-point unit. To it a FLOATING is just another word.
 */
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { Floatless, FloatsEncoded } from '../languages/expression-steps.ts';
import type { Test } from '../languages/operators.ts';
import type { Comparator } from '../languages/resolved.ts';
import type { RoutineName } from '../languages/routines.ts';
import { fractionOf, wrapsAt } from './representation.ts';
import { share, verbs, withConstant, word } from './words.ts';

type Expression = Sort<typeof Floatless, 'expression'>;
type Conversion = Kind<typeof Floatless, 'Convert'>;
type Maker = Make<typeof Floatless>;

const families = { 32: 'float', 64: 'double' } as const;

/** A comparing routine gives -1, 0 or 1, or else 2 for a NaN, which only <> may accept. */
const verdicts: Readonly<Record<Comparator, readonly [Test, number]>> = {
  '<': ['<', 0],
  '<=': ['<=', 0],
  '=': ['=', 0],
  '<>': ['<>', 0],
  '>=': ['u<=', 1],
  '>': ['=', 1],
};

function toFloating({ from, to, operand }: Conversion, make: Maker): Expression {
  const fraction = word(fractionOf(from), make);
  if (to.bits === 64) {
    const wide = from.bits === 64 ? operand : make.Wrap({ bits: 64, operand });
    return make.Routine({ name: 'double_from_long_fixed', operands: [wide, fraction] });
  }
  const name = from.bits === 64 ? 'float_from_long_fixed' : 'float_from_fixed';
  return make.Routine({ name, operands: [operand, fraction] });
}

function fromFloating({ from, to, operand }: Conversion, make: Maker): Expression {
  const single = to.bits === 64 ? 'float_to_long_fixed' : 'float_to_fixed';
  const name: RoutineName = from.bits === 64 ? 'double_to_long_fixed' : single;
  const result = make.Routine({ name, operands: [operand, word(fractionOf(to), make)] });
  const isTooWide = wrapsAt(to) < Math.max(from.bits, to.bits);
  return isTooWide ? make.Wrap({ bits: wrapsAt(to), operand: result }) : result;
}

export const lowerFloating = definePass('lower-floating', FloatsEncoded, Floatless, {
  Operation(node, { make }) {
    if (node.type.kind !== 'floating') return node;
    const name: RoutineName = `${families[node.type.bits]}_${verbs[node.operator]}`;
    return make.Routine({ name, operands: [node.left, node.right] });
  },
  Negation(node, tools) {
    if (node.type.kind !== 'floating') return node;
    const { make } = tools;
    const flipSign = (high: Expression): Expression => withConstant(high, 'xor', 1 << 31, make);
    if (node.type.bits === 32) return flipSign(node.operand);
    return share(node.operand, 64, tools, (operand) =>
      make.Join({
        high: flipSign(make.Half({ half: 'high', operand })),
        low: make.Half({ half: 'low', operand }),
      }),
    );
  },
  Comparison(node, { make }) {
    if (node.type.kind !== 'floating') return node;
    const name: RoutineName = `${families[node.type.bits]}_compare`;
    const left = make.Routine({ name, operands: [node.left, node.right] });
    const [test, verdict] = verdicts[node.operator];
    return make.Test({ test, left, right: word(verdict, make) });
  },
  Convert(node, { make }) {
    const { from, to, operand } = node;
    if (from.kind !== 'floating') return to.kind === 'floating' ? toFloating(node, make) : node;
    if (to.kind !== 'floating') return fromFloating(node, make);
    const name = to.bits === 64 ? 'float_to_double' : 'double_to_float';
    return make.Routine({ name, operands: [operand] });
  },
});
