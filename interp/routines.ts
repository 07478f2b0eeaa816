/** The routines of `runtime/assembly/`, in plain arithmetic, for the interpreters to call. */
import {
  floatingType,
  longFloatingType,
  type NumberType,
  type Rational,
} from '../passes/languages/numbers.ts';
import { type RoutineName, routines } from '../passes/languages/routines.ts';
import {
  convert,
  exactly,
  floatingValue,
  nearest,
  operate,
  product,
  reciprocal,
  round,
  timesPowerOfTwo,
  whole,
} from './trees/numbers.ts';
import { fromWords, toWords } from './words.ts';

type Meaning = (a: bigint, b: bigint, c: bigint) => bigint;

const scaled = (value: Rational, power: bigint): bigint =>
  nearest(timesPowerOfTwo(value, Number(power)));

const fixedProduct: Meaning = (a, b, n) => scaled(whole(a * b), -n);
const fixedQuotient: Meaning = (a, b, n) =>
  scaled(product(whole(a), reciprocal(whole(b || 1n))), n);
const count = (n: bigint): bigint => (n < 0n || n > 64n ? 64n : n);
const order = (a: bigint | number, b: bigint | number): bigint =>
  a < b ? -1n : a > b ? 1n : a === b ? 0n : 2n;

const arithmetic =
  (operator: '+' | '-' | '*' | '/', type: NumberType): Meaning =>
  (a, b) =>
    operate(operator, a, b, type);

const comparison =
  (type: NumberType): Meaning =>
  (a, b) =>
    order(floatingValue(a, type), floatingValue(b, type));

const fromFixed =
  (type: NumberType): Meaning =>
  (a, f) =>
    round(timesPowerOfTwo(whole(a), -Number(f)), type);

const toFixed =
  (type: NumberType): Meaning =>
  (x, f) => {
    const value = floatingValue(x, type);
    return Number.isFinite(value) ? scaled(exactly(value), f) : 0n;
  };

const meanings: Readonly<Record<RoutineName, Meaning>> = {
  multiply: (a, b) => a * b,
  divide: (a, b) => ((a / (b || 1n)) << 32n) | BigInt.asUintN(32, a % (b || 1n)),
  wide_multiply: (a, b) => a * b,
  fixed_multiply_16: (a, b) => fixedProduct(a, b, 16n),
  fixed_multiply: fixedProduct,
  fixed_divide: fixedQuotient,
  long_add: (a, b) => a + b,
  long_subtract: (a, b) => a - b,
  long_multiply: (a, b) => a * b,
  long_divide: (a, b) => a / (b || 1n),
  long_compare: order,
  long_shift_left: (a, n) => a << count(n),
  long_shift_right: (a, n) => BigInt.asUintN(64, a) >> count(n),
  long_shift_arithmetic: (a, n) => a >> count(n),
  long_fixed_multiply: fixedProduct,
  long_fixed_divide: fixedQuotient,
  float_add: arithmetic('+', floatingType),
  float_subtract: arithmetic('-', floatingType),
  float_multiply: arithmetic('*', floatingType),
  float_divide: arithmetic('/', floatingType),
  float_compare: comparison(floatingType),
  float_from_fixed: fromFixed(floatingType),
  float_from_long_fixed: fromFixed(floatingType),
  float_to_fixed: toFixed(floatingType),
  float_to_long_fixed: toFixed(floatingType),
  float_to_double: (x) => convert(x, floatingType, longFloatingType) ?? 0n,
  double_add: arithmetic('+', longFloatingType),
  double_subtract: arithmetic('-', longFloatingType),
  double_multiply: arithmetic('*', longFloatingType),
  double_divide: arithmetic('/', longFloatingType),
  double_compare: comparison(longFloatingType),
  double_from_long_fixed: fromFixed(longFloatingType),
  double_to_long_fixed: toFixed(longFloatingType),
  double_to_float: (x) => convert(x, longFloatingType, floatingType) ?? 0n,
};

/** Takes and gives signed words, as they would lie in d0, d1 and so on. */
export function runRoutine(name: RoutineName, words: readonly number[]): number[] {
  const { operands, result } = routines[name];
  const rest = [...words];
  const [a, b = 0n, c = 0n] = operands.map((bits) => fromWords(rest.splice(0, bits / 32)));
  return toWords(meanings[name](a, b, c), result);
}
