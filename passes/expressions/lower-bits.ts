/**
 * Rewrites a part-word as word logic on the whole word (§6.1.1.2.2, §7.1).
 *
 *   i := BITS[4, 8] w   =>   i := (w SRL 8) MASK 15
 *   BITS[4, 8] w := i   =>   part := (i MASK 15) SLL 8; w := (w MASK -3841) UNION part
 *
 * The 68000 has no instructions for bit fields. The new value is found before the old word is read,
 * since finding it may call a procedure that changes the word's other bits.
 */
import type { Tools } from '../framework/cases.ts';
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { Fieldless, Partless } from '../languages/expression-steps.ts';
import { integerType, longType } from '../languages/numbers.ts';
import type { LogicOperator } from '../languages/resolved.ts';
import { pin } from './pin.ts';
import { whole, widthOfType } from './representation.ts';

type Expression = Sort<typeof Partless, 'expression'>;
type Maker = Make<typeof Partless>;
type Width = 32 | 64;

const ones = (bits: number): bigint => (1n << BigInt(bits)) - 1n;
const typeOf = (width: Width): typeof longType => (width === 64 ? longType : integerType);

const resized = (operand: Expression, from: Width, to: Width, make: Maker): Expression =>
  from === to ? operand : make.Wrap({ bits: to, operand });

/** Builds word logic of one width, with a constant on the right. */
function logicIn(
  width: Width,
  make: Maker,
): (left: Expression, operator: LogicOperator, constant: bigint | number) => Expression {
  return (left, operator, constant) => {
    if (constant === 0 && operator !== 'MASK') return left;
    const value = whole(BigInt.asIntN(width, BigInt(constant)));
    const right = make.Constant({ type: typeOf(width), value });
    return make.Bitwise({ operator, width, left, right });
  };
}

function assignPart(
  { type, bits, position, whole: word }: Kind<typeof Fieldless, 'PartOf'>,
  value: Expression,
  tools: Tools<typeof Fieldless, typeof Partless>,
): Sort<typeof Partless, 'statement'> {
  const { make, fresh, go } = tools;
  const { setup, place } = pin(go.reference(word), tools);
  const width = widthOfType(place.type);
  const logic = logicIn(width, make);
  const low = logic(resized(value, widthOfType(type), width, make), 'MASK', ones(bits));
  const part = make.Temporary({ name: fresh('part'), type: typeOf(width) });
  const left = logic(make.Read({ reference: place }), 'MASK', ~(ones(bits) << BigInt(position)));
  const right = make.Read({ reference: part });
  const body = [
    ...setup,
    make.Assign({ target: part, value: logic(low, 'SLL', position) }),
    make.Assign({ target: place, value: make.Bitwise({ operator: 'UNION', width, left, right }) }),
  ];
  return make.Sequence({ body });
}

export const lowerBits = definePass('lower-bits', Fieldless, Partless, {
  Extract({ bits, position, signed, from, to, operand }, { make }) {
    const width = from === 64 ? from : to;
    const logic = logicIn(width, make);
    const word = resized(operand, from, width, make);
    const above = width - position - bits;
    if (signed && (bits === 8 || bits === 16) && to === 32) {
      return make.Wrap({ bits, operand: logic(word, 'SRL', position) });
    }
    if (signed)
      return resized(logic(logic(word, 'SLL', above), 'SRA', width - bits), width, to, make);
    const lowered = logic(word, 'SRL', position);
    return resized(above === 0 ? lowered : logic(lowered, 'MASK', ones(bits)), width, to, make);
  },
  Assign: {
    down: ({ target, value }, tools, descend) =>
      target.kind === 'PartOf' ? assignPart(target, tools.go.expression(value), tools) : descend(),
  },
  PartOf() {
    throw new Error('a part-word reference can only be assigned to');
  },
});
