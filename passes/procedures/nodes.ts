/** Shorthand for the nodes that these passes often build, in any language with the forms. */
import type { Chunk, Item, Storage } from '../languages/declarations.ts';
import { integerType, type NumberType } from '../languages/numbers.ts';
import type { BinaryOperator, Test } from '../languages/operators.ts';

interface Named {
  name: string;
  type: NumberType;
}

interface Reader<E, R> {
  Variable(fields: Named): R;
  Read(fields: { reference: R }): E;
}

export interface Setter<E, R, S> extends Reader<E, R> {
  Assign(fields: { target: R; value: E }): S;
}

interface Adder<E> {
  Word(fields: { value: number }): E;
  Binary(fields: { operator: BinaryOperator; left: E; right: E }): E;
}

interface Chooser<E, C, S> {
  Test(fields: { test: Test; left: E; right: E }): C;
  If(fields: { condition: C; consequence: S; alternative: undefined }): S;
}

/** The value of a one-word variable or formal. */
export const wordIn = <E, R>(name: string, make: Reader<E, R>): E =>
  make.Read({ reference: make.Variable({ name, type: integerType }) });

export const setWord = <E, R, S>(name: string, value: NoInfer<E>, make: Setter<E, R, S>): S =>
  make.Assign({ target: make.Variable({ name, type: integerType }), value });

export const wordFormal = <F>(name: string, make: { ValueFormal(fields: Named): F }): F =>
  make.ValueFormal({ name, type: integerType });

export const wordActual = <E, A>(
  value: NoInfer<E>,
  make: { ValueActual(fields: { value: E; type: NumberType }): A },
): A => make.ValueActual({ value, type: integerType });

export const plus = <E>(left: NoInfer<E>, offset: number, make: Adder<E>): E =>
  (offset | 0) === 0
    ? left
    : make.Binary({ operator: 'add', left, right: make.Word({ value: offset | 0 }) });

/** `IF left test right THEN consequence`. */
export const when = <E, C, S>(
  [left, test, right]: readonly [NoInfer<E>, Test, NoInfer<E>],
  consequence: NoInfer<S>,
  make: Chooser<E, C, S>,
): S =>
  make.If({ condition: make.Test({ test, left, right }), consequence, alternative: undefined });

/** The fields of a Store that declares one variable. */
export const scalar = (
  name: string,
  type: NumberType = integerType,
  kind: 'local' | 'static' | 'common' = 'local',
): { items: Item[]; storage: Storage; initial: Chunk[] } => ({
  items: [{ name, type, bounds: [] }],
  storage: { kind },
  initial: [],
});
