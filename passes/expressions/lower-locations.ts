/**
 * Turns the program's own addresses into the machine's, which count bytes (§6.1.1.2.3).
 *
 *   LOCATION(i)   =>   expose(&i) >>> 2
 *   [p + 1]       =>   INTEGER AT[(p + 1) << 2]
 *   "text"        =>   expose(&"text") >>> 2
 *
 * The manual promises that `[LOCATION(i) + 1]` is the word after `i`, so a program's addresses
 * count words. Under byte addressing the shifts are left out.
 */
import type { Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { ByteAddressed, Partless } from '../languages/expression-steps.ts';

type Expression = Sort<typeof ByteAddressed, 'expression'>;
type Maker = Make<typeof ByteAddressed>;

function shifted(
  left: Expression,
  operator: 'shift-left' | 'shift-right',
  unit: 1 | 4,
  make: Maker,
): Expression {
  return unit === 1 ? left : make.Binary({ operator, left, right: make.Word({ value: 2 }) });
}

const exposed = (operand: Expression, unit: 1 | 4, make: Maker): Expression =>
  shifted(make.Unary({ operator: 'expose', operand }), 'shift-right', unit, make);

export const lowerLocations = definePass('lower-locations', Partless, ByteAddressed, {
  Anonymous: ({ type, unit, address }, { make }) =>
    make.At({ type, address: shifted(address, 'shift-left', unit, make) }),
  String: ({ bytes, unit }, { make }) => exposed(make.Text({ bytes }), unit, make),
  Location: {
    // LOCATION([j]) is j, even where shifting it there and back would lose its top bits.
    down: ({ reference, unit }, { make, go }) =>
      reference.kind === 'Anonymous'
        ? go.expression(reference.address)
        : exposed(make.Address({ reference: go.reference(reference) }), unit, make),
  },
});
