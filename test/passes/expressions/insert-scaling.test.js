import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  FIXED(16,-4) w; FIXED(16,8) x, y; FIXED(32,12) z; FIXED(32,16) p, q;
  INTEGER i, j; LONG INTEGER l, m`;
const becomes = rewrites('insert-scaling', declarations);

test('a constant is a count of steps', () => {
  becomes('x := 1.5', 'x := 384;');
  becomes('w := 40', 'w := 3;');
});

test('a conversion shifts up exactly, or rounds down', () => {
  becomes('z := x', 'z := x << 4;');
  becomes('i := x', 'i := round(x >> 8);');
  becomes('x := z', 'x := wrap16(round(z >> 4));');
  becomes('i := w', 'i := w << 4;');
});

test('a sum wraps once, at its end', () => {
  becomes('x := z + y - x', 'x := wrap16((round(z >> 4) + y) - x);');
  becomes('x := -y', 'x := wrap16(0 - y);');
  becomes('l := l + m', 'l := wrap64(l + m);');
});

test('a product adds scales, and a quotient subtracts them', () => {
  becomes('z := x * y', 'z := round((x * y) >> 4);');
  becomes('p := x * y', 'p := x * y;');
  becomes('x := x / y', 'x := wrap16(round((x << 8) / nonzero(y)));');
  becomes('i := p / x', 'i := round(p / (nonzero(x) << 8));');
});

test('a longer product is rounded at each step', () => {
  becomes('x := x * y * x', 'x := wrap16(round((round((x * y) >> 8) * x) >> 8));');
});

test('a power of two only moves the point', () => {
  becomes('p := 0.5 * q', 'p := round(q >> 1);');
  becomes('p := i / 65536', 'p := i;');
  becomes('i := z * 4096', 'i := z;');
});

test('a comparison lines up the points', () => {
  becomes('IF x < z THEN i := 0', 'IF (x << 4) < z THEN');
  becomes('IF p < 0.1 THEN i := 0', 'IF p < 6554 THEN');
});

test('LONG INTEGER division truncates', () => {
  becomes('l := l / m', 'l := long_divide(l, nonzero(m));');
});

test.run();
