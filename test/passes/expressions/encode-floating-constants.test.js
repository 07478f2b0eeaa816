import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = 'FLOATING f, g; LONG FLOATING d; INTEGER i, j; LONG INTEGER l, m';
const becomes = rewrites('encode-floating-constants', declarations);

test('a constant becomes its bits', () => {
  becomes('f := 0.1', 'f := 1036831949;');
  becomes('f := -2', 'f := -1073741824;');
  becomes('d := 0.1', 'd := join(1069128089, -1717986918);');
});

test('it is rounded once, not by way of a double', () => {
  becomes('f := 1.00000005960464477539062500001', 'f := 1065353217;');
  becomes('f := 16777217', 'f := 1266679808;');
});

test('it may be subnormal, zero or infinite', () => {
  becomes('f := 1e-45', 'f := 1;');
  becomes('f := 1e-46', 'f := 0;');
  becomes('f := 1e39', 'f := 2139095040;');
});

test.run();
