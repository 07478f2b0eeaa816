/**
 * Builds the procedure that stands between a program and a library procedure when the two see it
 * differently. A program may declare `write` with a BYTE ARRAY or with an INTEGER address, with
 * an answer or without; and inside the library every address counts bytes.
 */
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import type { ParameterType, Signature } from '../languages/declarations.ts';
import { integerType, type NumberType, typeName } from '../languages/numbers.ts';
import type { Resolved } from '../languages/resolved.ts';
import { libraryPrefix } from './names.ts';

type L = typeof Resolved;
type Procedure = Kind<L, 'Procedure'>;
type Expression = Sort<L, 'expression'>;

export interface Adapting {
  readonly make: Make<L>;
  readonly fresh: (hint: string) => string;
  /** How many bytes one step of the program's addresses covers. */
  readonly unit: 1 | 4;
}

/** The library marks each parameter that is an address by calling it `address`. */
const takesAddress = (formal: Sort<L, 'formal'>): boolean => /address\./.test(formal.name);
const givesAddress = ({ name }: Procedure): boolean => name === `${libraryPrefix}malloc`;
const same = (a?: NumberType, b?: NumberType): boolean => (a && typeName(a)) === (b && typeName(b));

function agrees(declared: ParameterType, formal: Sort<L, 'formal'>, unit: number): boolean {
  if (formal.kind === 'PairFormal') return declared.mode === 'value-pair';
  if (formal.kind !== 'ValueFormal' || declared.mode !== 'value') return false;
  return same(declared.type, formal.type) && (unit === 1 || !takesAddress(formal));
}

/** Whether the program can call the library's procedure just as it has declared it. */
export function fitsAsDeclared(declared: Signature, target: Procedure, unit: number): boolean {
  return (
    same(declared.result, target.result) &&
    (unit === 1 || !givesAddress(target)) &&
    declared.parameters.length === target.formals.length &&
    declared.parameters.every((parameter, i) => agrees(parameter, target.formals[i], unit))
  );
}

function shifted(operator: 'SLL' | 'SRL', left: Expression, { make, unit }: Adapting): Expression {
  if (unit === 1) return left;
  return make.Logic({ operator, left, right: make.Integer({ value: 2n, type: integerType }) });
}

/** The adapter's own formal for one parameter, with what it passes on. */
function relay(
  declared: ParameterType,
  wanted: Sort<L, 'formal'>,
  adapting: Adapting,
): { formal: Sort<L, 'formal'>; actual: Sort<L, 'actual'> } | undefined {
  const { make, fresh } = adapting;
  const name = fresh(wanted.name);
  const pass = (value: Expression): Sort<L, 'actual'> =>
    wanted.kind === 'ValueFormal'
      ? make.ValueActual({ value, type: wanted.type })
      : make.ValuePair({ value });
  if (declared.mode === 'value') {
    const value = make.Read({ reference: make.Variable({ name, type: declared.type }) });
    const actual = pass(takesAddress(wanted) ? shifted('SLL', value, adapting) : value);
    return { formal: make.ValueFormal({ name, type: declared.type }), actual };
  }
  if (!takesAddress(wanted)) return undefined;
  if (declared.mode === 'location') {
    const reference = make.Indirect({ name, type: declared.type });
    const actual = pass(make.Location({ reference, unit: 1 }));
    return { formal: make.LocationFormal({ name, type: declared.type }), actual };
  }
  const actual = pass(make.AddressOf({ name }));
  if (declared.mode === 'array') {
    return { formal: make.ArrayFormal({ name, type: declared.type }), actual };
  }
  if (declared.mode !== 'table') return undefined;
  return { formal: make.TableFormal({ name, shape: { width: 1, length: 1 } }), actual };
}

function callAndAnswer(
  call: Expression,
  result: NumberType | undefined,
  target: Procedure,
  adapting: Adapting,
): Sort<L, 'statement'>[] {
  const { make } = adapting;
  if (!result) return [make.Perform({ call })];
  if (target.result) {
    const value = givesAddress(target) ? shifted('SRL', call, adapting) : call;
    return [make.Answer({ value, type: result })];
  }
  const zero = make.Integer({ value: 0n, type: integerType });
  return [make.Perform({ call }), make.Answer({ value: zero, type: result })];
}

/** A procedure with the `declared` signature that calls `target`, if there can be one. */
export function adapter(
  name: string,
  declared: Signature,
  target: Procedure,
  adapting: Adapting,
): Sort<L, 'declaration'> | undefined {
  const { make } = adapting;
  if (declared.parameters.length !== target.formals.length) return undefined;
  const relays = declared.parameters.flatMap(
    (parameter, i) => relay(parameter, target.formals[i], adapting) ?? [],
  );
  if (relays.length !== target.formals.length) return undefined;
  const actuals = relays.map(({ actual }) => actual);
  const call = make.Call({ name: target.name, result: target.result, actuals });
  const body = callAndAnswer(call, declared.result, target, adapting);
  return make.Procedure({
    name,
    common: true,
    recursive: false,
    result: declared.result,
    formals: relays.map(({ formal }) => formal),
    body: make.Block({ declarations: [], body }),
  });
}
