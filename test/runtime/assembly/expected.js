// What each routine must give, from BigInt and JavaScript's own IEEE arithmetic. None of it comes
// from the compiler or the interpreters. A meaning gives `undefined` where the contract is silent.
import { floatingEdges, integerEdges } from './operands.js';

const view = new DataView(new ArrayBuffer(8));

export function single(bits) {
  view.setInt32(0, Number(BigInt.asIntN(32, bits)));
  return view.getFloat32(0);
}

export function double(bits) {
  view.setBigInt64(0, bits);
  return view.getFloat64(0);
}

export function singleBits(value) {
  view.setFloat32(0, value);
  return Number.isNaN(value) ? 0x7fc00000n : BigInt(view.getInt32(0));
}

export function doubleBits(value) {
  view.setFloat64(0, value);
  return Number.isNaN(value) ? 0x7ff8n << 48n : view.getBigInt64(0);
}

/** top × 2^power ÷ bottom to the nearest integer, ties upward. */
function rounded(top, bottom, power) {
  if (bottom < 0n) return rounded(-top, -bottom, power);
  const [above, below] = power < 0n ? [top, bottom << -power] : [top << power, bottom];
  const sum = 2n * above + below;
  return sum / (2n * below) - (sum % (2n * below) < 0n ? 1n : 0n);
}

/** The bits of the floating value nearest to whole ÷ 2^places, ties to even. */
function nearestFloating(bits, whole, places) {
  if (whole === 0n) return 0n;
  if (whole < 0n) return nearestFloating(bits, -whole, places) - (1n << BigInt(bits - 1));
  const [fraction, bias] = bits === 32 ? [23n, 127n] : [52n, 1023n];
  const natural = BigInt(whole.toString(2).length - 1) - places;
  const exponent = natural < 1n - bias ? 1n - bias : natural;
  const shift = fraction - exponent - places;
  const up = rounded(whole, 1n, shift);
  const isTie = up !== -rounded(-whole, 1n, shift);
  const result = ((exponent + bias - 1n) << fraction) + (isTie ? up & ~1n : up);
  const infinity = (2n * bias + 1n) << fraction;
  return result < infinity ? result : infinity;
}

function fixedFrom(bits, value, places) {
  if (!Number.isFinite(value)) return undefined;
  const pattern = doubleBits(Math.abs(value));
  const exponent = pattern >> 52n || 1n;
  const size = pattern - ((exponent - 1n) << 52n);
  const result = rounded(value < 0 ? -size : size, 1n, exponent - 1075n + places);
  return BigInt.asIntN(bits, result) === result ? result : undefined;
}

const order = (a, b) => (a < b ? -1n : a > b ? 1n : a === b ? 0n : 2n);
const count = (n) => (n < 0n || n > 63n ? 64n : n);
const dividing = (meaning) => (a, b, n) => (b === 0n ? undefined : meaning(a, b, n));

const integer = (bits) => ({ edges: integerEdges(bits), pick: (from) => from.integer(bits) });
const floating = (bits) => ({ edges: floatingEdges(bits), pick: (from) => from.floating(bits) });
const range = (low, high) => ({
  edges: [...new Set([low, 16, 32, high])].map(BigInt),
  pick: (from) => from.between(low, high),
});
/** Three scales may be added together, each of up to 1024 bits either way. */
const places = {
  edges: [-3072n, -64n, -1n, 0n, 1n, 32n, 64n, 128n, 3072n],
  pick(from) {
    const reach = [8, 70, 200, 1100, 3072][from.below(5)];
    return from.between(-reach, reach);
  },
};
const shiftCount = {
  edges: [...integerEdges(32), 31n, 32n, 33n, 63n, 64n, 65n],
  pick: (from) => from.between(-4, 70),
};
export const [word, long] = [integer(32), integer(64)];
export const [float, longFloat] = [floating(32), floating(64)];

function arithmetic(prefix, kind, value, bitsOf) {
  const of = (operate) => [[kind, kind], (a, b) => bitsOf(operate(value(a), value(b)))];
  return {
    [`${prefix}_add`]: of((a, b) => a + b),
    [`${prefix}_subtract`]: of((a, b) => a - b),
    [`${prefix}_multiply`]: of((a, b) => a * b),
    [`${prefix}_divide`]: of((a, b) => a / b),
    [`${prefix}_compare`]: [[kind, kind], (a, b) => order(value(a), value(b))],
  };
}

/** For each routine, the kinds of its operands and its meaning. */
export const expected = {
  multiply: [[word, word], (a, b) => a * b],
  divide: [[word, word], dividing((a, b) => ((a / b) << 32n) | BigInt.asUintN(32, a % b))],
  wide_multiply: [[word, word], (a, b) => a * b],
  fixed_multiply_16: [[word, word], (a, b) => rounded(a * b, 1n, -16n)],
  fixed_multiply: [[word, word, range(1, 63)], (a, b, n) => rounded(a * b, 1n, -n)],
  fixed_divide: [[word, word, range(0, 32)], dividing(rounded)],
  long_add: [[long, long], (a, b) => a + b],
  long_subtract: [[long, long], (a, b) => a - b],
  long_multiply: [[long, long], (a, b) => a * b],
  long_divide: [[long, long], dividing((a, b) => a / b)],
  long_compare: [[long, long], order],
  long_shift_left: [[long, shiftCount], (a, n) => a << count(n)],
  long_shift_right: [[long, shiftCount], (a, n) => BigInt.asUintN(64, a) >> count(n)],
  long_shift_arithmetic: [[long, shiftCount], (a, n) => a >> count(n)],
  long_fixed_multiply: [[long, long, places], (a, b, n) => rounded(a * b, 1n, -n)],
  long_fixed_divide: [[long, long, places], dividing(rounded)],
  ...arithmetic('float', float, single, singleBits),
  float_from_fixed: [[word, places], (a, f) => nearestFloating(32, a, f)],
  float_from_long_fixed: [[long, places], (a, f) => nearestFloating(32, a, f)],
  float_to_fixed: [[float, places], (x, f) => fixedFrom(32, single(x), f)],
  float_to_long_fixed: [[float, places], (x, f) => fixedFrom(64, single(x), f)],
  float_to_double: [[float], (x) => doubleBits(single(x))],
  ...arithmetic('double', longFloat, double, doubleBits),
  double_from_long_fixed: [[long, places], (a, f) => nearestFloating(64, a, f)],
  double_to_long_fixed: [[longFloat, places], (x, f) => fixedFrom(64, double(x), f)],
  double_to_float: [[longFloat], (x) => singleBits(double(x))],
};
