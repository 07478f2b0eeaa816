import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  LONG FIXED(64,8) v; FIXED(16,8) x, y; FIXED(32,12) z; FIXED(32,16) p, q;
  INTEGER i, j; LONG INTEGER l, m`;
const becomes = rewrites('choose-widths', declarations);

test('a product of 16-bit values is one MULS', () => {
  becomes('z := x * y', 'z := ((x muls y) + 8) >> 4;');
  becomes('p := p + x * y', 'p := p + (x muls y);');
  becomes('p := x * BITS[8, 0] i', 'p := (x muls (i & 255)) << 8;');
});

test('a product of words is one routine', () => {
  becomes('p := p * q', 'p := fixed_multiply_16(p, q);');
  becomes('z := z * z', 'z := fixed_multiply(z, z, 12);');
  becomes('p := p * x', 'p := fixed_multiply_16(p, extend-16(x) << 8);');
  becomes('l := i * j', 'l := wide_multiply(i, j);');
});

test('a quotient of words is one routine', () => {
  becomes('p := p / q', 'p := fixed_divide(p, nonzero(q), 16);');
  becomes(
    'v := v / x',
    'v := long_fixed_divide(v, { t := nonzero(extend-16(x)); join(t >> 31, t) }, 8);',
  );
});

test('rounding never overflows into bits that are needed', () => {
  becomes('i := x', 'i := (extend-16(x) + 128) >> 8;');
  becomes('x := z', 'x := extend-16((z + 8) >> 4);');
  becomes('i := z', 'i := ((z >> 11) + 1) >> 1;');
  becomes('p := q * 0.5', 'p := { t := q; t - (t >> 1) };');
  becomes('l := v', 'l := long_fixed_multiply(v, join(0, 1), 8);');
});

test('a comparison is of words if both sides fit', () => {
  becomes('IF x < z THEN i := 0', 'IF (extend-16(x) << 4) < z THEN');
  becomes('IF l < m THEN i := 0', 'IF long_compare(l, m) < 0 THEN');
});

test('only the low words are worked on if no more is needed', () => {
  becomes('i := (l + m)', 'i := low(l) + low(m);');
  becomes('l := l - m', 'l := long_subtract(l, m);');
});

test.run();
