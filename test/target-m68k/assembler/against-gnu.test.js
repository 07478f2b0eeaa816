// Holds the assembler to GNU as: the same bytes and relocations, and the same refusals.
import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { assemble } from '../../../target-m68k/assembler/assemble.ts';
import { sectionBytes } from '../../../target-m68k/elf/object.ts';
import { readObject } from '../../../target-m68k/elf/read-object.ts';
import { testWith } from '../../support/tools.js';
import { AS, assembled, gnuObject, hex, saved, seeded } from './support.js';

const words = (text) => text.trim().split(/\s+/);
const cross = (lefts, joint, rights) => lefts.flatMap((l) => rights.map((r) => l + joint + r));
const sized = (names, sizes = ['', '.b', '.w', '.l']) => cross(words(names), '', sizes);

const MODES = words(`%d3 %a2 (%a1) (%a4)+ -(%a5) -6(%a6) 8(%a3,%d1.w) 0x1234 0x123456 10(%pc)
  4(%pc,%a2.l) #5`);
const CONDITIONS = words('hi ls cc cs ne eq vc vs pl mi ge lt gt le');

function refusedByGnu(lines) {
  const path = saved('all.s', `${lines.join('\n')}\n`);
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { stderr } = spawnSync(AS, ['-m68000', path, '-o', `${path}.o`], options);
  return new Set([...stderr.matchAll(/:(\d+): Error/g)].map((match) => Number(match[1])));
}

/** Each line must be refused by both assemblers, or give the same bytes in both. */
function compareLines(lines, leastAccepted) {
  const refused = refusedByGnu(lines);
  const { object, errors } = assemble(lines.join('\n'));
  const ours = new Set(errors.map(({ line }) => line));
  const disputed = lines.filter((_, index) => refused.has(index + 1) !== ours.has(index + 1));
  assert.is(disputed.join('\n'), '');
  const accepted = lines.filter((_, index) => !refused.has(index + 1));
  assert.ok(accepted.length >= leastAccepted, `only ${accepted.length} lines were accepted`);
  const expected = sectionBytes(readObject(gnuObject(accepted.join('\n')), 'gnu'), '.text');
  const actual = sectionBytes(object, '.text');
  for (const { line, offset, size } of object.lines) {
    const part = (bytes) => hex(bytes.subarray(offset, offset + size));
    assert.is(part(actual), part(expected), lines[line - 1]);
  }
  assert.is(actual.length, expected.length);
}

function summary({ sections, symbols }) {
  const place = (section) => sections[section]?.name ?? section;
  const named = symbols.filter(({ name, type }) => name && type !== 'file');
  const contents = sections
    .filter(({ size }) => size > 0)
    .map(({ name, flags, size, alignment, bytes, relocations }) => [
      `${name} flags ${flags} size ${size} alignment ${alignment} ${bytes && hex(bytes)}`,
      ...relocations.map(({ offset, type, symbol, addend }) => {
        const target = symbols[symbol].name || place(symbols[symbol].section);
        return `${name}+${offset} type ${type} ${target}+${addend}`;
      }),
    ]);
  const table = named.map(
    ({ name, binding, type, section, value, size }) =>
      `${name} ${binding} ${type} ${place(section)}+${value} size ${size}`,
  );
  return [...contents.flat(), ...table].sort().join('\n');
}

function compareObjects(text) {
  assert.fixture(summary(assembled(text)), summary(readObject(gnuObject(text), 'gnu')));
}

testWith(test, [AS], 'two operands, in every pair of modes', () => {
  const names = [
    ...sized('move add addi addq addx sub subi subq subx cmp cmpi cmpm and andi or ori eor eori'),
    ...sized('asl asr lsl lsr rol ror roxl roxr'),
    ...sized('movea adda suba cmpa movem', ['', '.w', '.l']),
    ...sized('mulu muls divu divs chk link', ['', '.w']),
    ...words('abcd sbcd btst bchg bclr bset lea exg moveq movep.w movep.l'),
  ];
  // GNU as lets through a byte SUBQ on an address register, which the 68000 lacks, and it wants
  // MOVEP's zero displacement written out. assemble.test.js has both cases.
  const departures = /^subq?\.b #5,%a2|^movep.* (%d3,\(%a1\)|\(%a1\),%d3)/;
  const lines = cross(names, ' ', cross(MODES, ',', MODES)).filter((l) => !departures.test(l));
  compareLines(lines, 1800);
});

testWith(test, [AS], 'one operand or none, in every mode', () => {
  const names = [
    ...sized('clr neg negx not tst'),
    ...sized('asl asr lsl lsr rol ror roxl roxr swap', ['', '.w']),
    ...cross(['s'], '', [...CONDITIONS, 't', 'f']),
    ...words('ext ext.w ext.l nbcd tas pea jmp jsr jra jbsr unlk trap stop'),
    ...words('nop rts rte rtr reset trapv illegal'),
  ];
  compareLines(cross(names, ' ', [...MODES, '']), 400);
});

testWith(test, [AS], 'special registers and register lists', () => {
  const special = words('%sr %ccr %usp');
  const lists = words('%d0-%d7/%a0-%a6 %d2/%d4-%d5/%fp %d6-%a1 %sp');
  const bothWays = (some) => [...cross(some, ',', MODES), ...cross(MODES, ',', some)];
  compareLines(cross(words('move and andi or ori eor eori'), ' ', bothWays(special)), 40);
  compareLines(cross(words('movem.w movem.l moveml movml'), ' ', bothWays(lists)), 150);
});

testWith(test, [AS], 'the choices at the edges of each short form', () => {
  const values = words('0 1 8 9 -1 127 128 -128 -129 32767 32768 -32768 -32769 0xffff8000');
  const more = [...values, '0xffffffff', '0xffffff80', '0x7fffffff'];
  const starts = words('move.l add.l sub.l cmp.l and.l moveq addq.l lsl.l').map((n) => `${n} #`);
  compareLines(cross(starts, '', cross(more, ',', ['%d1', '%a1', '(%a1)'])), 200);
  compareLines(cross(['tst.w '], '', more), 17);
  compareLines(cross(['move.b #'], '', words('-128,%d0 -1,%d0 255,%d0 256,%d0')), 3);
  compareLines(cross(['tst.w '], '', cross(words('0 127 -128 128'), '', ['(%a0,%d0.w)'])), 3);
  compareLines(cross(['tst.w '], '', cross(words('0 32767 -32768 70000'), '', ['(%a0)'])), 3);
});

testWith(test, [AS], 'other spellings', () => {
  const operands = words(`%a0@ %a0@+ %sp@- %fp@(-4) %a0@(0) %a0@(4,%d1:w) %a0@(%d1:l) %pc@(6)
    %pc@(2,%d0:w) (4,%a0) (4,%a0,%d1.w) (%a0,%d1) (%a0,%a1.w) (%d1.w,%a0) (%pc) (2+3)*4(%a0)
    (8) (8).w 8.l 8:w 8:l -(4)(%a0) %A1@(2) (%A0,%D1.W) 2(%a0,%d1.l*1) &7 #'a' #'\\n' #';'`);
  const names = words('movel MOVE.L movl move Movew');
  compareLines(cross(names, ' ', cross(operands, ', ', ['%D0'])), 140);
});

testWith(test, [AS], 'branches and labels, near and far', () => {
  const stems = [...CONDITIONS, 'ra'];
  const near = [...cross(['b'], '', stems), 'bsr'].flatMap((name) => sized(name, ['', '.s', '.w']));
  const loops = cross(['db'], '', [...stems, 't', 'f']).map((name) => `${name} %d2,`);
  compareObjects(near.map((name) => `1: ${name} 1b; ${name} 2f; nop; 2:`).join('\n'));
  const uses = [...cross(['j'], '', stems), 'jbsr', 'jsr', 'pea', 'tst.l', ...loops];
  const targets = words('back far next outside shared weak datum back+2');
  compareObjects(`
    .globl shared; .weak weak
    back: shared: weak: bra.s outside; lea outside(%pc,%d0),%a0
    ${cross(uses, ' ', targets).join('\n')}
    move.l back,back; move.l #back,datum; cmp.w next,%d0; btst #1,next; movem.l next,%d0-%d1
    lea shared(%pc),%a0; lea datum(%pc),%a0; bsr outside; jra 0x100
    move.w 1f(%pc,%d0.w),%d0; jmp %pc@(2,%d0:w); 1: .word next-1b, back-1b
    move.w outside(%a0),%d0; move.b #outside,%d0; move.w outside.w,%d0
    move.l #late,%d0; moveq #late,%d0; move.w late(%a0),late; jra next
    next: .space 40000
    far: late = 3
    .data; .long 0; datum: .long back, outside+4, shared-., outside-datum`);
});

testWith(test, [AS], 'relaxation of random branches', () => {
  const random = seeded(1);
  const lines = Array.from({ length: 3000 }, (_, n) => {
    const target = Math.max(0, Math.min(2999, n + random(40) - 20));
    const name = ['jra', 'jne', 'jbsr', 'pea'][random(4)];
    return `.L${n}: ${name} .L${target}; nop; .space ${2 * random(8)}`;
  });
  compareObjects(lines.join('\n'));
});

testWith(test, [AS], 'directives, expressions, comments and macros', () => {
  compareObjects(String.raw`
# a comment
    .file "x.c"; .data | another; .byte 1
    .byte 1, -1, 'a', 'b, 010, 0x1F, 0b11 /* over
    two lines */
    .even; .word 1+2*3, 1+2&2, 7/2, -7/2, 7%4, 1<<4, 256>>2, ~1, !0, !5, 6^3, 1!2, +1, 2-1-1
    .short 1==1, 1!=1, 1<>2, 1<2, 1>2, 2<=2, 1>=2, 1&&2
    .quad 0x123456789abcdef0, -2
    .ascii "a;b|c/*d", "\t\101\x42\\\"é"; .asciz "x"; .string "y,z"
    .balign 4, 0xee; .space 3, 7; .skip 1; .zero 2; .align 8; .p2align 4,,3
    .fill 2, 2, 0x1234; .fill 3; .fill 1, 8, 5; .dc.w 4; .int 5; dc.w 6; DC.L 7
    n = 1; .byte n; .set n, n+1; .byte n; .equ length, end-start; .byte length
    start: .rept 2; .rept 3; .byte n; .endr; n = n+1; .endr; .rept 0; .byte 9; .endr
    end: .space end-start; alias = start+1; .long alias, ., .
    .macro pair first, second=9
    l\@: .byte \first, \second, \first\()0
    .endm
    pair 1, 2; pair 3; PAIR second=4, first=5
    .section .text.f,"ax",@progbits; .globl f; .type f,@function; f: rts; .size f,.-f
    .pushsection .rodata.x; .type x,@object; x: .long f; .popsection; nop
    .section .bss.y,"aw",@nobits; .weak y; y: .space 6; .previous; nop
    .section note,""; .byte 1
    .bss; .space 1; .lcomm own,4; .local mine; .comm mine,3,2; .comm ours,10,2; .comm more,6
    .comm most,100; .lcomm large,100`);
});

test.run();
