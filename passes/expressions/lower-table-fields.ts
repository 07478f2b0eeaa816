/**
 * Rewrites a table element as some bits of the word at an address (§4.4).
 *
 *   TABLE april [3, 30] [tickets INTEGER 0; rain UNSIGNED(4) 2, 8]
 *   tickets[i]   =>   INTEGER AT[&april + i * 12]
 *   rain[i]      =>   BITS[4, 8] INTEGER AT[&april + i * 12 + 8]
 *
 * After this pass a table is no more than an array of words.
 */
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import { DivisorsChecked, Fieldless } from '../languages/expression-steps.ts';
import { holderOf } from './field-places.ts';
import { widthOfType } from './representation.ts';

type Expression = Sort<typeof Fieldless, 'expression'>;
type Maker = Make<typeof Fieldless>;
type Field = Omit<Kind<typeof DivisorsChecked, 'Field'>, 'entry'>;

function holder(
  { table, shape, element }: Field,
  entry: Expression,
  make: Maker,
): Sort<typeof Fieldless, 'reference'> {
  const { type, offset } = holderOf(element);
  const size = make.Word({ value: 4 * shape.width });
  const distance = make.Binary({ operator: 'multiply', left: entry, right: size });
  const start = make.Binary({
    operator: 'add',
    left: make.AddressOf({ name: table }),
    right: distance,
  });
  const right = make.Word({ value: offset | 0 });
  const address = offset === 0 ? start : make.Binary({ operator: 'add', left: start, right });
  return make.At({ type, address });
}

function checkedEntry({ shape }: Field, operand: Expression, make: Maker): Expression {
  const highest = BigInt(shape.length - 1);
  return make.InRange({ lowest: 0n, highest, failure: 'subscript', operand });
}

export const lowerTableFields = definePass(
  'lower-table-fields',
  DivisorsChecked,
  Fieldless,
  (_, { settings }) => ({
    Field(field, { make }) {
      const entry = settings.checks ? checkedEntry(field, field.entry, make) : field.entry;
      const whole = holder(field, entry, make);
      const { type, part } = field.element;
      return part ? make.PartOf({ type, bits: part.bits, position: part.position, whole }) : whole;
    },
    Read: {
      down({ reference: field }, { make }, descend) {
        const read = descend();
        if (field.kind !== 'Field' || read.reference.kind !== 'PartOf') return read;
        const { type, bits, position, whole } = read.reference;
        const signed = field.element.part?.signed === true;
        const [from, to] = [widthOfType(whole.type), widthOfType(type)];
        const operand = make.Read({ reference: whole });
        return make.Extract({ bits, position, signed, from, to, operand });
      },
    },
  }),
);
