import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  INTEGER i, j; LONG INTEGER l, m; INTEGER ARRAY a[0:9];
  TABLE t [1, 2] [s (10) 0, 14; h (16) 0, 0]`;
const becomes = rewrites('lower-bits', declarations);

test('reading shifts and masks, where there is anything to drop', () => {
  becomes('i := BITS[4, 8] j', 'i := (j SRL 8) MASK 15;');
  becomes('i := BITS[4, 0] j', 'i := j MASK 15;');
  becomes('i := BITS[4, 28] j', 'i := j SRL 28;');
  becomes('i := BITS[8, 30] l', 'i := wrap32((l SRL 30) MASK 255);');
});

test('a signed field has its sign extended', () => {
  becomes('i := s[0]', 'i := (INTEGER AT[&t + (0 * 4)] SLL 8) SRA 22;');
  becomes('i := h[0]', 'i := wrap16(INTEGER AT[&t + (0 * 4)]);');
});

test('assigning finds the place, then the value, then reads the word', () => {
  becomes(
    'BITS[4, 8] i := j',
    `part := (j MASK 15) SLL 8;
     i := (i MASK -3841) UNION part;`,
  );
  becomes(
    'BITS[1, 0] a[i] := j',
    `place := &a[i];
     part := j MASK 1;
     INTEGER AT[place] := (INTEGER AT[place] MASK -2) UNION part;`,
  );
});

test.run();
