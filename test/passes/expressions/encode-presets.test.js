import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = 'INTEGER i';
const becomes = rewrites('encode-presets', declarations);

test('each preset is rounded to its type', () => {
  becomes('FIXED(16,8) x, y := 1.5, -1', 'x, y := { +0: 00000180 ffffff00 };');
  becomes('INTEGER j := -2.5', 'j := { +0: fffffffd };');
  becomes('LONG FLOATING d := 1', 'd := { +0: 3ff00000 00000000 };');
});

test('bytes are packed, and a void leaves a gap', () => {
  becomes('BYTE ARRAY b[0:9] := 1, 258, , 4', 'b[0:9] := { +0: 0102, +3: 04 };');
});

test('elements are packed into their entries', () => {
  becomes(
    'TABLE t [1, 2] [a UNSIGNED(4) 0, 0; b (8,4) 0, 8 PRESET (1, -1), (18, )]',
    'TABLE t [1, 2] := { +0: 0000f001 00000002 };',
  );
  becomes(
    'TABLE t [2, 1] [a UNSIGNED(8) 1, 28 PRESET 171]',
    'TABLE t [2, 1] := { +0: 0000000a b0000000 };',
  );
});

test.run();
