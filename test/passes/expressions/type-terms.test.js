import { test } from 'uvu';
import { rewrites } from './lowered.js';

const declarations = `
  BYTE b; INTEGER ARRAY a[0:9]; FLOATING f; LONG FLOATING d; FIXED(16,8) x, y;
  FIXED(32,12) z; FIXED(32,16) p, q; INTEGER i, j; LONG INTEGER l, m`;
const becomes = rewrites('type-terms', declarations);

test('each outermost term is converted before the terms are added', () => {
  becomes('f := i - j', 'f := FLOATING(i) - FLOATING(j);');
  becomes('f := INTEGER(i - j)', 'f := FLOATING(i - j);');
  becomes('i := x + f', 'i := INTEGER(x) + INTEGER(f);');
});

test('the required type and the operands choose how a term is worked', () => {
  becomes('i := i / j', 'i := i / j;');
  becomes('f := i / j', 'f := FLOATING(i) / FLOATING(j);');
  becomes('x := i / j', 'x := FIXED(16,8)(i / j);');
  becomes('i := i * 0.5', 'i := INTEGER(FLOATING(i) * 0.5);');
  becomes('i := l * 0.5', 'i := INTEGER(LONG FLOATING(l) * 0.5);');
  becomes('f := (f + d)', 'f := FLOATING(LONG FLOATING(f) + d);');
});

test('a longer fixed term goes by way of the working type', () => {
  becomes('x := x * z * y', 'x := FIXED(16,8)(LONG FIXED(64,12)(x * z) * y);');
  becomes('i := (x + z)', 'i := INTEGER(LONG FIXED(64,12)(x) + LONG FIXED(64,12)(z));');
});

test('a real factor keeps 15 or 31 significant bits', () => {
  becomes('x := x * 0.1', 'x := FIXED(16,8)(x * 0.09999847412109375);');
  becomes('x := x * (-0.1)', 'x := FIXED(16,8)(x * -0.09999847412109375);');
  becomes('p := p * 0.1', 'p := FIXED(32,16)(p * 0.099999999976716935634613037109375);');
});

test('constants are rounded once, and before their sign', () => {
  becomes('i := -2.5', 'i := -3;');
  becomes('i := FIXED(8,1)(-2.5)', 'i := -2;');
  becomes('x := 1 / 3', 'x := 0.33203125;');
  becomes('x := 128', 'x := -128.0;');
});

test('both sides of a comparison have one type', () => {
  becomes('IF x = 0.1 THEN i := 0', 'IF LONG FIXED(64,8)(x) = 0.1015625 THEN');
  becomes('IF i < f THEN i := 0', 'IF FLOATING(i) < f THEN');
});

test('the arms of a conditional and a subscript have required types too', () => {
  becomes('x := IF i = 0 THEN y ELSE z', 'x := IF i = 0 THEN y ELSE FIXED(16,8)(z);');
  becomes('i := a[f]', 'i := a[INTEGER(f)];');
});

test('word logic sees raw bits, widened to meet', () => {
  becomes('i := f MASK x', 'i := f MASK x;');
  becomes('l := l UNION i', 'l := l UNION wrap64(i);');
  becomes('i := i SLL l', 'i := i SLL l;');
  becomes('i := (f + 1) MASK 3', 'i := INTEGER(f + 1.0) MASK 3;');
});

test('only a BYTE that is not stored needs narrowing', () => {
  becomes('b := i + 1', 'b := i + 1;');
  becomes('i := BYTE(j)', 'i := wrap8(j);');
});

test('a checked value is worked in 64 bits', () => {
  becomes('x := x * y', 'x := FIXED(16,8)(within(LONG FIXED(64,8)(x * y), -32768:32767));', {
    checks: true,
  });
});

test('the inputs of a CODE statement are typed, but a lone reference stays one', () => {
  becomes('CODE BEGIN "nop" : : "m" (x), "d" (i * 0.5) END', '"m" (x), "d" (FLOATING(i) * 0.5)');
});

test.run();
