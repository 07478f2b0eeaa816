import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CompileError, compile, diff, interpret, run } from '../../driver/api.ts';
import { withStdio, workspace } from '../support/cli.js';
import { testWith } from '../support/tools.js';

const program = (code, show = 'print (x)') =>
  withStdio(`INTEGER x, y, z; INTEGER ARRAY a[0:1] := 5, 6; BYTE b; LONG INTEGER n;
    y := read integer; z := 3; n := 4294967298;\nCODE BEGIN ${code} END;\n${show}`);

/** With y = 10 and z = 3. */
const cases = [
  ['a tied input', '"sub.l %2,%0" : "=d" (x) : "0" (y), "g" (z)', '7'],
  ['an address register', '"lea 4(%1),%0" : "=a" (x) : "a" (y)', '14'],
  ['an early clobber', '"moveq #1,%0; add.l %1,%0" : "=&d" (x) : "r" (y)', '11'],
  ['memory', '"move.l %1,%0" : "=m" (x) : "o" (a[1])', '6'],
  ['a value copied to memory', '"move.l %1,%0" : "=d" (x) : "m" (y + z)', '13'],
  ['an input tied to memory', '"addq.l #1,%0" : "=m" (x) : "0" (y)', '11'],
  ['stepping addresses', '"move.l %1,%0; add.l %2,%0" : "=&d" (x) : ">" (a[0]), "<" (a[1])', '11'],
  ['a plain indirect address', '"move.l %1,%0" : "=d" (x) : "Q" (a[1])', '6'],
  ['a pointer', '"lea %1,%0" : "=a" (x) : "p" (y)', '10'],
  [
    'constants by range',
    '"moveq %1,%0; add.l %2,%0; add.l %3,%0" : "=d" (x) : "I" (8), "K" (200), "L" (-2)',
    '206',
  ],
  ['a constant expression', '"moveq %1,%0" : "=d" (x) : "n" (2 * 3 + 1)', '7'],
  ['the alternative that fits', '"move.l %1,%0" : "=d,d" (x) : "I,?d" (y)', '10'],
  [
    'a disparaged alternative',
    '"swap %1; move.l %1,%0; swap %1" : "=&d,&d" (x) : "!a,d" (1)',
    '65536',
  ],
  [
    'clobbers',
    '"moveq #9,%%d0; moveq #9,%%d1; move.l %1,%0" : "=d" (x) : "d" (y) : "d0", "%d1", "cc"',
    '10',
  ],
  [
    'local labels',
    '"moveq #0,%0\\n1: addq.l #2,%0; cmp.l %1,%0; blt 1b" : "=&d" (x) : "d" (y)',
    '10',
  ],
  ['a BYTE', '"move.b %1,%0" : "=g" (b) : "i" (-3)', '-3', 'print (b)'],
  ['a LONG in memory', '"lea %1,%%a0; move.l 4(%%a0),%0" : "=d" (x) : "g" (n) : "a0"', '2'],
  ['an offset before an operand', '"move.l 4+%1,%0" : "=d" (x) : "o" (n)', '2'],
  ['an offset after an operand', '"move.l %1+4,%0" : "=d" (x) : "o" (a[z - 3]) : "memory"', '6'],
  ['a pointer as a value', '"lea %a1,%0; add.l %1,%0" : "=&a" (x) : "p" (y)', '20'],
  ['a constant without its #', '"move.l #2*%c1,%0" : "=d" (x) : "i" (21)', '42'],
  ['a constant where anything will do', '"moveq %1,%0" : "=r" (x) : "g" (1 - 4)', '-3'],
  ['a variable that the optimiser knows', '"tst.l %1; move.l %1,%0" : "=d" (x) : "g" (z)', '3'],
  ['a real constant', '"move.l %1,%0" : "=d" (x) : "F" (-2.0)', '-1073741824'],
  ['letters after #', '"move.l %1,%0" : "=m#d" (x) : "d#z" (y)', '10'],
  [
    'more operands than data registers',
    `"moveq #0,%0; ${[1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => `add.l %${n},%0`).join('; ')}"
      : "=&d" (x) : ${[1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => `"g" (y + ${n})`)} : "a0", "a1"`,
    '135',
  ],
  [
    'nearly every register clobbered',
    `"move.l %1,%0" : "=g" (x) : "g" (y) : ${[0, 1, 2, 3, 4, 5].map((n) => `"d${n}", "a${n}"`)},
      "d6", "d7"`,
    '10',
  ],
  [
    'a push between operands in memory',
    '"move.l %1,-(%%sp); move.l %2,%0; sub.l (%%sp)+,%0" : "=&d" (x) : "m" (z + 1), "m" (y + 1)',
    '7',
  ],
  [
    'a table in another section',
    '".section .rodata; .even; 1: .long 2f; .text; move.l 1b,%%a0; jmp (%%a0); nop;' +
      ' 2: moveq #4,%0" : "=d" (x) : : "a0"',
    '4',
  ],
  ['a part-word in memory', '"move.l %1,%0" : "=m" (BITS[4, 4] x) : "d" (y)', '160'],
];

for (const [name, code, expected, show] of cases) {
  test(`CODE with ${name}`, () => {
    const source = program(code, show);
    assert.is(run(source, { input: '10', level: 0, verify: true }).stdout, expected);
    assert.equal(diff(source, { input: '10', eachPass: true }).kind, 'agree');
  });
}

test('an address is a constant for the linker', () => {
  const source = program(
    '"move.l %1,%0; sub.l %2,%0" : "=&d" (x) : "i" (LOCATION(a[1])), "s" (LOCATION(a[0]))',
  );
  for (const level of [0, 2]) assert.is(run(source, { profile: 'xgc', level }).stdout, '4');
});

const refusal = (code) => {
  try {
    compile(program(code));
  } catch (thrown) {
    if (thrown instanceof CompileError) return thrown.message;
    throw thrown;
  }
  return assert.unreachable(code);
};

test('what cannot be assembled or allocated is an error at the statement', () => {
  assert.match(
    refusal('"nop; frob %0" : "=d" (x)'),
    /^program.cor:5:18: error: in this CODE statement: .*frob/,
  );
  assert.match(refusal('"nop\n  frob"'), /^program.cor:6:3: error: in this CODE statement/);
  assert.match(refusal('"jsr elsewhere"'), /^program.cor:5:1: error: .*'elsewhere'.* undefined/);
  assert.match(
    refusal('"nop" : : "a" (x), "a" (y) : "a0", "a1", "a2", "a3", "a4", "a5"'),
    /^program.cor:5:1: error: .*more registers/,
  );
});

test('the oracle refuses a bad instruction before the program starts', () => {
  const source = withStdio('print (1); IF 1 = 2 THEN CODE BEGIN "frob" END');
  assert.throws(() => interpret(source), /unknown instruction 'frob'/);
});

test('the oracle keeps its copy of a statement clear of ABSOLUTE data', () => {
  const source = `LIBRARY (stdio); ABSOLUTE (INTEGER port/HEX(7F000000));
    BEGIN port := 5; CODE BEGIN "nop" END; print (port) END`;
  assert.is(interpret(source).stdout, '5');
});

test('the built-in engines say how to reach a 68881', () => {
  const source = program('"fsinx %1,%0" : "=f" (x) : "f" (y)');
  for (const engine of [interpret, run]) {
    assert.throws(() => engine(source, { fpu: '68881', input: '1' }), /hint: compile with -S/);
  }
});

test('a bad instruction in a macro is the fault of the program', () => {
  const source = withStdio('DEFINE m "print string(""a""); CODE BEGIN ""frob"" END"; m');
  assert.throws(
    () => compile(source),
    (thrown) => thrown instanceof CompileError,
  );
});

test('an address on the stack is no constant', () => {
  const source = withStdio(
    'RECURSIVE p; BEGIN INTEGER k; CODE BEGIN "pea %c0" : : "i" (LOCATION(k)) END END; p',
  );
  assert.throws(() => compile(source, { profile: 'xgc' }), /this address varies/);
});

testWith(
  test,
  ['m68k-linux-gnu-as', 'm68k-linux-gnu-ld', 'qemu-m68k'],
  'a 68881 works out a sine',
  () => {
    const body =
      'FLOATING result, angle; angle := 0.5;\nCODE BEGIN "fsinx %1,%0" : "=f" ' +
      '(result) : "f" (angle) END; print (result)';
    const { coral66, folder } = workspace({ 'a.cor': withStdio(body) });
    const tool = (name, ...words) =>
      spawnSync(name, words, { cwd: folder, encoding: 'utf8' }).stdout;
    assert.is(coral66('-S --fpu=68881 a.cor').status, 0);
    tool('m68k-linux-gnu-as', 'a.s', '-o', 'a.o');
    tool('m68k-linux-gnu-ld', 'a.o', '-o', 'a');
    assert.is(tool('qemu-m68k', '-cpu', 'm68020', 'a'), Math.sin(0.5).toPrecision(6));
  },
);

test.run();
