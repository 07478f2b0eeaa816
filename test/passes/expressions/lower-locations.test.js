import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = 'INTEGER i, j; LONG INTEGER l, m';
const becomes = rewrites('lower-locations', declarations);

test('word addresses are scaled by four', () => {
  becomes('i := LOCATION(j)', 'i := expose(&j) >>> 2;');
  becomes('[i + 1] := 0', 'INTEGER AT[(i + 1) << 2] := 0;');
  becomes('i := "a"', 'i := expose(&"\\001a\\000") >>> 2;');
});

test('byte addresses are not', () => {
  becomes('i := LOCATION(j)', 'i := expose(&j);', { profile: 'xgc' });
  becomes('BYTE[i] := 0', 'BYTE AT[i] := 0;', { profile: 'xgc' });
});

test('LOCATION undoes an anonymous reference', () => {
  becomes('i := LOCATION([j])', 'i := j;');
});

test.run();
