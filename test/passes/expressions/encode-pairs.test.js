import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  BYTE b; FIXED(12,-2) x; FLOATING f, g; LONG FLOATING d; INTEGER i, j;
  LONG INTEGER l, m; PROCEDURE show (VALUE u:v); ; PROCEDURE set (LOCATION u:v);
  `;
const becomes = rewrites('encode-pairs', declarations);

test('a lone typed primary keeps its type', () => {
  becomes('show(i)', 'show(i:105);');
  becomes('show(b)', 'show(b:115);');
  becomes('show(l)', 'show(l:108);');
  becomes('show(f)', 'show(f:102);');
  becomes('show(d)', 'show(d:100);');
});

test('a fixed code holds the total bits and the signed fraction bits', () => {
  becomes('show(x)', 'show(x:-127880);');
});

test('otherwise the operands choose', () => {
  becomes('show(b + b)', 'show((b + b):105);');
  becomes('show(i * 0.5)', 'show((i * 0.5):102);');
  becomes('show(l * 0.5)', 'show((l * 0.5):100);');
  becomes('show(x + i)', 'show((x + i):16505);');
});

test('a LOCATION pair has the type of its reference', () => {
  becomes('set(b)', 'set(b:115);');
});

test.run();
