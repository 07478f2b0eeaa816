// The mathematical functions to some two thousand bits, by their plainest series.
// A number here is a BigInt, with PLACES bits after the point.
import { split } from './values.js';

const PLACES = 2300n;
const ONE = 1n << PLACES;
const times = (a, b) => (a * b) / ONE;
const over = (a, b) => (a << PLACES) / b;

export function precise(value) {
  const { whole, power } = split(Math.abs(value));
  return (value < 0 ? -whole : whole) << (PLACES + BigInt(power));
}

/** Adds `share(term, n)` while the terms, each `next(term, n)` of the last, still matter. */
function series(first, next, share = (term) => term) {
  let sum = 0n;
  for (let [term, n] = [first, 1n]; term !== 0n; term = next(term, n++)) sum += share(term, n);
  return sum;
}

/** x + x^3/3 + x^5/5 + ..., with the signs alternating if `sign` is -1. */
function oddSeries(x, sign) {
  const square = sign * times(x, x);
  return series(
    x,
    (term) => times(term, square),
    (term, n) => term / (2n * n - 1n),
  );
}

function sqrt(x) {
  let root = 1n << ((BigInt(x.toString(2).length) + PLACES) / 2n + 1n);
  for (;;) {
    const better = (root + over(x, root)) / 2n;
    if (better >= root) return root;
    root = better;
  }
}

/** Halves the angle until the series is quick. */
function arctan(x) {
  if (x > -ONE / 4n && x < ONE / 4n) return oddSeries(x, -1n);
  return 2n * arctan(over(x, ONE + sqrt(ONE + times(x, x))));
}

const PI = 4n * arctan(ONE);
const LN2 = 2n * oddSeries(ONE / 3n, 1n);

function sin(angle) {
  const x = angle % (2n * PI);
  const square = times(x, x);
  return series(x, (term, n) => -times(term, square) / (2n * n * (2n * n + 1n)));
}

const cos = (x) => sin(x + PI / 2n);
const tan = (x) => over(sin(x), cos(x));
const exp = (x) => series(ONE, (term, n) => times(term, x % LN2) / n) << (x / LN2);

function ln(x) {
  const power = BigInt(x.toString(2).length - 1) - PLACES;
  const size = x >> power;
  return power * LN2 + 2n * oddSeries(over(size - ONE, size + ONE), 1n);
}

export const preciseFunctions = { sqrt, sin, cos, tan, arctan, exp, ln };
