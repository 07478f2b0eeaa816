// Operands for the arithmetic routines. Bits chosen evenly at random would hardly ever give a tie,
// a long carry or a cancellation, so most of these are runs of ones and zeros.

const around = (values) => values.flatMap((value) => [value - 1n, value, value + 1n]);

/** Signed integers at the edges of halves and words. */
export function integerEdges(bits) {
  const powers = [15n, 16n, 31n, 32n, 47n, 63n].filter((power) => power < bits);
  const sizes = [0n, 2n, ...powers.map((power) => 1n << power)];
  const values = around([...sizes, ...sizes.map((size) => -size)]);
  return [...new Set(values.map((value) => BigInt.asIntN(bits, value)))];
}

const layouts = { 32: { fraction: 23n, bias: 127n }, 64: { fraction: 52n, bias: 1023n } };

/** The bits of zeros, subnormals, ones, the largest numbers, infinities and NaNs. */
export function floatingEdges(bits) {
  const { fraction, bias } = layouts[bits];
  const exponents = [1n, bias - 1n, bias, bias + fraction + 1n, 2n * bias, 2n * bias + 1n];
  const sizes = [0n, 1n, 3n, ...around(exponents.map((exponent) => exponent << fraction))];
  return sizes.flatMap((size) => [size, size - (1n << BigInt(bits - 1))]);
}

/** `below(n)` gives the next random number from 0 up to n. */
export function operandSource(below) {
  const between = (low, high) => BigInt(low + below(high - low + 1));

  function pattern(bits) {
    const longest = [1, 4, 16, bits][below(4)];
    let value = 0n;
    for (let filled = 0; filled < bits; ) {
      const run = 1 + below(longest);
      value = ((value + 1n) << BigInt(run)) - (below(2) ? 1n : 1n << BigInt(run));
      filled += run;
    }
    return BigInt.asIntN(bits, value);
  }

  const integer = (bits) => pattern(bits) >> (below(2) ? 0n : between(0, bits - 1));

  /** The exponent is anywhere, near 1, or near an end of the range. */
  function floating(bits) {
    const { fraction, bias } = layouts[bits];
    const centre = [pattern(16), bias, bias, 0n, bias / 2n, bias + bias / 2n][below(6)];
    const spread = [1, Number(fraction) + 4][below(2)];
    const exponent = (centre + between(-spread, spread)) & (2n * bias + 1n);
    const size = (exponent << fraction) | BigInt.asUintN(Number(fraction), pattern(bits));
    return size - BigInt(below(2)) * (1n << BigInt(bits - 1));
  }

  return { between, integer, floating, below };
}
