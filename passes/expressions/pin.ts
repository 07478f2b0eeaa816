/** Finds a reference's location once, for a rewrite that is going to mention it several times. */
import type { NumberType } from '../languages/numbers.ts';
import { integerType } from '../languages/numbers.ts';

interface Builders<Expression, Reference, Statement> {
  readonly fresh: (hint: string) => string;
  readonly make: {
    Temporary(fields: { name: string; type: NumberType }): Reference;
    At(fields: { type: NumberType; address: Expression }): Reference;
    Read(fields: { reference: Reference }): Expression;
    Address(fields: { reference: Reference }): Expression;
    Assign(fields: { target: Reference; value: Expression }): Statement;
  };
}

/** A simple name always means one place. Leaving its address alone lets it stay in a register. */
const settled = ['Variable', 'Indirect', 'PairValue'];

/** Once `setup` has been obeyed, `place` stands for the reference, and has no side effects. */
export function pin<E, R extends { readonly kind: string; readonly type: NumberType }, S>(
  reference: R,
  { make, fresh }: Builders<E, R, S>,
): { setup: S[]; place: R } {
  if (settled.includes(reference.kind)) return { setup: [], place: reference };
  const target = make.Temporary({ name: fresh('place'), type: integerType });
  return {
    setup: [make.Assign({ target, value: make.Address({ reference }) })],
    place: make.At({ type: reference.type, address: make.Read({ reference: target }) }),
  };
}
