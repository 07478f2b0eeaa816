import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  TABLE t [3, 30] [n INTEGER 0; e LONG INTEGER 1; r UNSIGNED(4) 2, 8;
  s (10) 2, 14; w UNSIGNED(20) 1, 20]; INTEGER i`;
const becomes = rewrites('lower-table-fields', declarations);

test('a whole-word element is a word at an address', () => {
  becomes('n[i] := 1', 'INTEGER AT[&t + (i * 12)] := 1;');
});

test('a part-word element is some bits of one', () => {
  becomes('i := r[i]', 'i := BITS[4, 8] INTEGER AT[(&t + (i * 12)) + 8];');
  becomes('i := s[i]', 'i := SIGNED BITS[10, 14] INTEGER AT[(&t + (i * 12)) + 8];');
  becomes('s[i] := 1', 'BITS[10, 14] INTEGER AT[(&t + (i * 12)) + 8] := 1;');
});

test('what does not fit its word continues in the word before', () => {
  becomes('e[i] := 1', 'LONG INTEGER AT[&t + (i * 12)] := 1;');
  becomes('i := w[i]', 'i := BITS[20, 20] LONG INTEGER AT[&t + (i * 12)];');
});

test('--checks tests the entry', () => {
  becomes('n[i] := 1', 'INTEGER AT[&t + (within(i, 0:29) * 12)] := 1;', { checks: true });
});

test.run();
