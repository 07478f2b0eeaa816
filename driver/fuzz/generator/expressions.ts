/**
 * Writes expressions and conditions. Arithmetic wraps, so there are only two dangers: a divisor
 * of zero, and a floating value that is too large for the integer or fixed type that it must
 * become. A term is floating if any part of it is, so such parts are kept inside a conversion.
 */
import { integerType, type NumberType, typeName } from '../../../passes/languages/numbers.ts';
import { call } from './calls.ts';
import { bracketed } from './layout.ts';
import {
  integerConstant,
  magnitude,
  mask,
  powerOfTwo,
  presetValue,
  realConstant,
} from './numbers.ts';
import { locationOf, place, placeIn, someBits, stride, within } from './places.ts';
import { type Scope, weight, withoutCalls } from './scope.ts';

/** Whether an operand of this type can stand in an expression that is evaluated to `wanted`. */
export const mixes = (type: NumberType, wanted: NumberType): boolean =>
  type.kind !== 'floating' || wanted.kind === 'floating';

/** A constant or a variable. */
export function atom(scope: Scope, type: NumberType): string {
  return scope.random.choose([
    [8, () => place(scope, (item) => item.type.kind === type.kind)?.text],
    [3, () => place(scope, (item) => mixes(item.type, type))?.text],
    [3, () => (type.kind === 'integer' ? integerConstant(scope) : realConstant(scope))],
  ]);
}

/** A floating variable as another type, when it is small enough. A NaN fails the test too. */
function fromFloating(scope: Scope, type: NumberType): string | undefined {
  const source = place(scope, (item) => item.type.kind === 'floating')?.text;
  const wholeBits = type.kind === 'fixed' ? type.total - type.fraction : type.bits;
  if (!source || wholeBits < 3) return undefined;
  const limit = 2 ** Math.min(wholeBits - 2, 30);
  const isSmall = `${source} > -${limit} AND ${source} < ${limit}`;
  return `${typeName(type)}(IF ${isSmall} THEN ${source} ELSE 1)`;
}

/** A typed primary, which is what word logic and BITS take. */
function rawOperand(scope: Scope, depth: number): string {
  const inner = (): string => `(${expression(scope, integerType, depth - 1)})`;
  return scope.random.choose([
    [6, () => place(scope, () => true)?.text],
    [1, () => integerConstant(scope)],
    [depth > 0 ? 2 : 0, () => (scope.extended ? inner() : `INTEGER${inner()}`)],
  ]);
}

function wordLogic(scope: Scope, depth: number): string {
  const { random } = scope;
  const operator = (): string => random.pick(['MASK', 'MASK', 'UNION', 'DIFFER']);
  const right = (): string => (random.percent(55) ? mask(scope) : rawOperand(scope, depth));
  const rest = random.several(1, 2, () => ` ${operator()} ${right()}`);
  return rawOperand(scope, depth) + rest.join('');
}

function shift(scope: Scope, depth: number): string {
  const { random } = scope;
  const count = random.choose([
    [5, () => String(random.between(0, 31))],
    [3, () => String(random.pick([1, 2, 8, 9, 15, 16, 17, 24, 31, 32, 33, 63, 64]))],
    [2, () => `(${within(scope, { lower: -1, upper: random.pick([14, 34, 66]) })})`],
    [1, () => rawOperand(scope, 0)],
  ]);
  const masked = random.percent(30) ? ` MASK ${mask(scope)}` : '';
  return `${rawOperand(scope, depth)} ${random.pick(['SLL', 'SRL', 'SRA'])} ${count}${masked}`;
}

function bits(scope: Scope, depth: number): string | undefined {
  if (scope.random.percent(25)) return someBits(scope, integerType) + rawOperand(scope, depth);
  const whole = place(scope, ({ access }) => access === 'word');
  return whole && someBits(scope, whole.type) + whole.text;
}

/** Addresses differ from engine to engine, but distances within one array do not. */
function distance(scope: Scope): string | undefined {
  const arrays = scope.items.filter((item) => item.run && stride(scope, item.type));
  const array = scope.random.recent(arrays);
  return array && `INTEGER(LOCATION(${placeIn(scope, array).text}) - ${locationOf(array)})`;
}

function stringQuery(scope: Scope): string {
  const text = scope.random.pick(['"coral"', '"a;b (c)"', '"say ""hi"""']);
  if (scope.random.percent(30)) return `string length(${text})`;
  return `string char(${text}, ${within(scope, { lower: 1, upper: 5 })})`;
}

function macroUse(scope: Scope): string | undefined {
  const name = scope.random.recent(scope.operatorMacros);
  const argument = (): string => expression(withoutCalls(scope), integerType, 0);
  return name && `${name}(${argument()}, ${argument()})`;
}

function conversion(scope: Scope, wanted: NumberType, depth: number): string {
  const type = scope.random.pick(scope.types.filter((each) => mixes(each, wanted)));
  return `${typeName(type)}(${expression(scope, type, depth - 1)})`;
}

function factor(scope: Scope, type: NumberType, depth: number): string {
  if (depth <= 0) return atom(scope, type);
  const typedCall = (): string | undefined =>
    call(scope, depth - 1, ({ result }) => result !== undefined && mixes(result, type));
  return scope.random.choose([
    [22, () => atom(scope, type)],
    [4, () => `(${expression(scope, type, depth - 1)})`],
    [5, typedCall],
    [2, () => conversion(scope, type, depth)],
    [type.kind === 'floating' ? 0 : 2, () => fromFloating(scope, type)],
    [weight(scope, 'logic', 5), () => wordLogic(scope, depth - 1)],
    [weight(scope, 'shifts', 7), () => shift(scope, depth - 1)],
    [weight(scope, 'bits', 5), () => bits(scope, depth - 1)],
    [weight(scope, 'anonymous', 1), () => distance(scope)],
    [weight(scope, 'strings', 1), () => stringQuery(scope)],
    [3, () => macroUse(scope)],
  ]);
}

/** Anything but zero, unless the division is floating. */
export function divisor(scope: Scope, type: NumberType): string {
  const { random } = scope;
  const variable = place(scope, (item) => mixes(item.type, type))?.text;
  return random.choose([
    [6, () => bracketed(magnitude(scope) * (random.percent(20) ? -1 : 1))],
    [2, () => `(${rawOperand(scope, 0)} UNION 1)`],
    [1, () => `(${within(scope, { lower: 1, upper: random.pick([16, 256, 70000]) })})`],
    [2, () => variable && `(IF ${variable} = 0 THEN 3 ELSE ${variable})`],
    [type.kind === 'integer' ? 0 : 3, () => realConstant(scope)],
    [type.kind === 'floating' ? 8 : 0, () => variable],
    [type.kind === 'floating' ? 6 : 0, () => powerOfTwo(scope)],
  ]);
}

/** Coral has no operator for a remainder, so programs spell it out and optimisers look for it. */
function remainder(scope: Scope): string {
  const [a, b] = [atom(scope, integerType), divisor(scope, integerType)];
  return scope.random.percent(75) ? `(${a} - ${a} / ${b} * ${b})` : `(${a} - ${b} * (${a} / ${b}))`;
}

function term(scope: Scope, type: NumberType, depth: number): string {
  const { random } = scope;
  const further = (): string =>
    random.choose([
      [3, () => ` * ${factor(scope, type, depth - 1)}`],
      [2, () => ` * ${bracketed(magnitude(scope) * (random.percent(15) ? -1 : 1))}`],
      [type.kind === 'floating' ? 3 : 0, () => ` * ${powerOfTwo(scope)}`],
      [weight(scope, 'division', 5), () => ` / ${divisor(scope, type)}`],
    ]);
  const longest = type.kind === 'fixed' ? 3 : 2;
  return random.choose([
    [12, () => factor(scope, type, depth)],
    [5, () => factor(scope, type, depth) + further()],
    [
      depth > 0 ? longest : 0,
      () => atom(scope, type) + random.several(2, longest, further).join(''),
    ],
    [type.kind === 'integer' ? weight(scope, 'division', 1) : 0, () => remainder(scope)],
  ]);
}

function sum(scope: Scope, type: NumberType, depth: number): string {
  const { random } = scope;
  const first = (random.percent(8) ? '-' : '') + term(scope, type, depth);
  const further = (): string => ` ${random.pick(['+', '-'])} ${term(scope, type, depth - 1)}`;
  return first + random.several(0, depth > 0 ? random.between(1, 2) : 0, further).join('');
}

/** An expression that can safely be evaluated to the type. */
export function expression(scope: Scope, type: NumberType, depth: number): string {
  if (depth <= 0 || !scope.has('conditionals') || scope.random.percent(88)) {
    return sum(scope, type, depth);
  }
  const arm = (): string => expression(scope, type, depth - 1);
  return `IF ${condition(scope, depth - 1)} THEN ${arm()} ELSE ${arm()}`;
}

/** An expression to be stored. Under `--checks` it is nearly always wrapped first, so it fits. */
export function stored(scope: Scope, type: NumberType, depth: number): string {
  return fitted(scope, type, expression(scope, type, depth));
}

export function fitted({ options, random }: Scope, type: NumberType, value: string): string {
  const wraps = options.checks && type.kind === 'fixed' && random.percent(97);
  return wraps ? `${typeName(type)}(${value})` : value;
}

export const relation = ({ random }: Scope): string =>
  random.pick(['<', '<=', '=', '>=', '>', '<>']);

/** Asks about one bit, or a few. The 68000 has short ways to do so. */
export function bitTest(scope: Scope): string {
  const { random } = scope;
  const word = rawOperand(scope, 0);
  const bit = random.percent(40) ? random.pick([0, 7, 8, 15, 16, 31]) : random.between(0, 31);
  const part = random.choose([
    [3, () => `${word} MASK OCTAL(${(2 ** bit).toString(8)})`],
    [1, () => `${word} MASK ${mask(scope)}`],
    [2, () => `BITS[1, ${bit}]${word}`],
  ]);
  return `${part} ${random.pick(['=', '<>'])} ${random.pick([0, 0, 0, 1])}`;
}

function comparison(scope: Scope, depth: number): string {
  const { random } = scope;
  if (random.percent(weight(scope, 'logic', 30))) return bitTest(scope);
  const type = random.pick(scope.types);
  const right = random.choose([
    [4, () => sum(scope, type, depth - 1)],
    [2, () => '0'],
    [2, () => presetValue(scope, type)],
    [1, () => String(random.between(1, 5))],
  ]);
  return `${sum(scope, type, depth)} ${relation(scope)} ${right}`;
}

export function condition(scope: Scope, depth: number): string {
  const { random } = scope;
  const further = (): string => ` ${random.pick(['AND', 'OR'])} ${comparison(scope, 0)}`;
  const rest = random.percent(25) ? random.several(1, 2, further) : [];
  return comparison(scope, depth) + rest.join('');
}
