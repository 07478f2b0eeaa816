/** Shorthand for building operations on words, in any language that has the forms for them. */
import type { Node } from '../framework/language.ts';
import { integerType, longType, type NumberType } from '../languages/numbers.ts';
import type { BinaryOperator } from '../languages/operators.ts';

interface WordMaker<E> {
  Word(fields: { value: number }): E;
  Binary(fields: { operator: BinaryOperator; left: E; right: E }): E;
}

interface LongMaker<E> extends WordMaker<E> {
  Join(fields: { high: E; low: E }): E;
}

interface Sharer<E, Reference, Statement> {
  readonly fresh: (hint: string) => string;
  readonly make: {
    Temporary(fields: { name: string; type: NumberType }): Reference;
    Read(fields: { reference: Reference }): E;
    Assign(fields: { target: Reference; value: E }): Statement;
    After(fields: { effect: Statement; value: E }): E;
  };
}

export const verbs = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;

/** The low 32 bits of a constant. */
export const word = <E>(value: number | bigint, make: WordMaker<E>): E =>
  make.Word({ value: typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value)) });

/** The low 64 bits of a constant. */
export const long = <E>(value: bigint, make: LongMaker<E>): E =>
  make.Join({ high: word(value >> 32n, make), low: word(value, make) });

/** An operation with a constant on its right. */
export const withConstant = <E>(
  left: E,
  operator: BinaryOperator,
  right: number | bigint,
  make: WordMaker<E>,
): E => make.Binary({ operator, left, right: word(right, make) });

/** Evaluates a value once, for `use` to mention as often as it likes. */
export function share<E extends Node, R, S>(
  value: E,
  width: 32 | 64,
  { make, fresh }: Sharer<E, R, S>,
  use: (shared: E) => NoInfer<E>,
): E {
  const target = make.Temporary({ name: fresh('t'), type: width === 64 ? longType : integerType });
  const effect = make.Assign({ target, value });
  return make.After({ effect, value: use(make.Read({ reference: target })) });
}
