import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assemble } from '../../../target-m68k/assembler/assemble.ts';
import { definedSymbols, sectionBytes, undefinedSymbols } from '../../../target-m68k/elf/object.ts';
import { assembled, hex, seeded } from './support.js';

const code = (text) => hex(sectionBytes(assembled(text), '.text'));

const FAULTS = [
  ['frob %d0', "unknown instruction 'frob'"],
  ['.frob', "unknown directive '.frob'"],
  ['muls.l %d0,%d1', 'needs a 68020'],
  ['extb.l %d0', 'needs a 68020'],
  ['bra.l x', 'needs a 68020'],
  ['tst.w (%a0,%d0.w*4)', 'a scaled index needs a 68020'],
  ['tst.w ([4,%a0])', 'memory indirect addressing needs a 68020'],
  ['tst.w (%d0)', 'needs a 68020'],
  ['fsinx %fp0,%fp1', 'needs a 68881'],
  ['move.l %fp0,%d0', 'register of the 68881'],
  ['move.l %d8,%d0', 'not a register'],
  ['move.b %a0,%d0', 'cannot take the operands'],
  ['subq.b #1,%a0', 'cannot take the operands'],
  ['rts %d0', 'does not take 1 operand'],
  ['move.l ,%d0', 'an operand is missing'],
  ['movem.l %d3-%d1,(%a0)', 'wrong order'],
  ['move.w #70000,%d0', '70000 does not fit in 16 bits'],
  ['bra.s 1f; 1:', 'cannot go to the next instruction'],
  ['bra.s 1f; .space 128; 1:', 'too far away'],
  ['bra %d0', 'needs one label'],
  ['dbra x', 'needs a data register'],
  ['bra 1f', "'1f' is not defined"],
  ['jra .Lnone', "'.Lnone' is not defined"],
  ['x: x:', "'x' is already defined"],
  ['.long 1/0', 'division by zero'],
  ['.long x*2', 'can only be added'],
  ['.long x-y', "'y' is subtracted"],
  ['.long (1', 'cannot understand'],
  ['a = b; b = a', 'circular'],
  ['.space x', 'must be a known number'],
  ['.space -1', 'must not be negative'],
  ['.space 0x7fffffff', 'too large'],
  ['.balign 3', 'power of two'],
  ['.bss; .byte 1', 'only zeros'],
  ['.ascii "open', 'expected a string'],
  ['.section x,"q"', 'unknown section flag'],
  ['.loc 1 2', 'no .file has the number 1'],
  ['/* open', 'never closed'],
  ['.rept 2', 'has no .endr'],
  ['.endm', 'has no .macro'],
  ['.rept 1000000000; nop; .endr', 'expand too far'],
  ['.macro m; m; m; .endm; m', 'expand too far'],
  ['.macro m; .endm; m 1', 'has no parameter'],
];

for (const [text, message] of FAULTS) {
  test(`refuses ${text}`, () => {
    const { errors } = assemble(`nop /*\n*/\n# comment\n${text}`);
    assert.is(errors.length, 1);
    assert.is(errors[0].line, 4);
    assert.match(errors[0].message, message);
  });
}

test('reports independent errors in the order of the text', () => {
  const { errors } = assemble('bra 1f\nfrob\nnop\n.rept 3; frob; .endr');
  assert.equal(
    errors.map(({ line }) => line),
    [1, 2, 4],
  );
});

test('a register needs its % only if a symbol has its name', () => {
  assert.is(code('move.l 4(a0,d1.w),-(sp); movel a0@+,D0'), '2f3010042018');
  assert.is(code('move.l a0,d0; a0: move.l %a0,d0'), '203a00022008');
});

test('the same text is encoded afresh when its symbol has changed', () => {
  assert.is(code('n = 1; moveq #n,%d0; n = 2; moveq #n,%d0'), '70017002');
});

test('a distance from the program counter may be a constant that is defined later', () => {
  assert.is(code('lea n(%pc),%a0; n = 6'), '41fa0006');
});

test('MOVEP supplies a displacement of zero', () => {
  assert.is(code('movep.w %d3,(%a1)'), '07890000');
});

test('records where the bytes of each line went', () => {
  const text = '.file 1 "p.cor"\nnop\n.loc 1 7 3\nx: jra x\n.data\n.long 1';
  assert.equal(assembled(text).lines, [
    { line: 2, section: 0, offset: 0, size: 2, source: undefined },
    { line: 4, section: 0, offset: 2, size: 2, source: { file: 'p.cor', line: 7, column: 3 } },
    { line: 6, section: 1, offset: 0, size: 4, source: undefined },
  ]);
  assert.ok(sectionBytes(assembled(text), '.debug_line'));
  assert.not(sectionBytes(assemble(text, { debugInfo: false }).object, '.debug_line'));
});

test('lists what an object defines and what it needs', () => {
  const object = assembled('.globl f; .weak w; f: own: jsr g; jsr w; .comm c,4');
  assert.equal(definedSymbols(object), ['f', 'c']);
  assert.equal(undefinedSymbols(object), ['g']);
});

test('mangled text gives errors, never an exception', () => {
  const random = seeded(2);
  const pieces = FAULTS.flatMap(([text]) => text.match(/[\w.]+|./g));
  let refused = 0;
  for (let round = 0; round < 3000; round++) {
    const parts = FAULTS[random(FAULTS.length)][0].match(/[\w.]+|./g);
    parts.splice(random(parts.length + 1), random(3), pieces[random(pieces.length)]);
    if (assemble(parts.join('')).errors.length > 0) refused++;
  }
  assert.ok(refused > 2000);
});

test.run();
