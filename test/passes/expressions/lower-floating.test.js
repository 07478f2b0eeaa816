import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  FIXED(16,8) x; FLOATING f, g; LONG FLOATING d; INTEGER i, j; LONG INTEGER l, m`;
const becomes = rewrites('lower-floating', declarations);

test('operations become routines', () => {
  becomes('f := f * g - f', 'f := float_subtract(float_multiply(f, g), f);');
  becomes('d := d / f', 'd := double_divide(d, float_to_double(f));');
});

test('conversions pass the scale', () => {
  becomes('f := x', 'f := float_from_fixed(x, 8);');
  becomes('f := l', 'f := float_from_long_fixed(l, 0);');
  becomes('d := i', 'd := double_from_long_fixed(wrap64(i), 0);');
  becomes('x := f', 'x := wrap16(float_to_fixed(f, 8));');
  becomes('l := f', 'l := float_to_long_fixed(f, 0);');
  becomes('i := d', 'i := wrap32(double_to_long_fixed(d, 0));');
  becomes('f := d', 'f := double_to_float(d);');
});

test('negation flips the sign bit', () => {
  becomes('f := -g', 'f := g ^ -2147483648;');
  becomes('d := -d', 'd := { t := d; join(high(t) ^ -2147483648, low(t)) };');
});

test('a comparison keeps out the verdict for a NaN', () => {
  becomes('IF f > g THEN i := 0', 'IF float_compare(f, g) = 1 THEN');
  becomes('IF f >= g THEN i := 0', 'IF float_compare(f, g) u<= 1 THEN');
  becomes('IF d < d THEN i := 0', 'IF double_compare(d, d) < 0 THEN');
});

test.run();
