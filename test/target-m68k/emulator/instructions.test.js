// One instruction at a time: its text, its effect and its cycles. vectors.js is the thorough check.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Memory } from '../../../runtime/memory.ts';
import { instructionCycles } from '../../../target-m68k/emulator/disassemble.ts';
import { Machine } from '../../../target-m68k/emulator/machine.ts';
import { bytesOf } from './support.js';

const CODE = 0x1000;
const DATA = 0x2000;
const NAMES = 'd0 d1 d2 d3 d4 d5 d6 d7 a0 a1 a2 a3 a4 a5 a6 sp'.split(' ');

// Text | code | cycles | the state before | what changes. Values are in hexadecimal, `m` is the
// long at DATA, and `f` the flags.
const CASES = `
move.b %d0,%d1 | 1200 | 4 | d0=80 d1=1234 | d1=1280 f=-N---
move.l (%a0)+,-(%a1) | 2318 | 20 | a0=2000 a1=2004 m=7 | a0=2004 a1=2000
move.b %d0,-(%sp) | 1f00 | 8 | d0=1 sp=2002 | sp=2000 m=1000000
move.w 2(%a0,%d1.w),%d0 | 3030 1002 | 14 | a0=2001 d1=ffff m=5 | d0=5
move.l 0x2000:w,%d0 | 2038 2000 | 16 | m=5 | d0=5
move.l #0x12345678,0x2000:l | 23fc 12345678 00002000 | 28 | | m=12345678
move.l 4094(%pc),%d0 | 203a 0ffe | 16 | m=5 | d0=5
move.l -2(%pc,%a1.l),%d0 | 203b 98fe | 18 | a1=1000 m=5 | d0=5
movea.w %d0,%a0 | 3040 | 4 | d0=8000 | a0=-8000
moveq #-1,%d2 | 74ff | 4 | | d2=-1 f=-N---
movep.w %d0,0(%a0) | 0188 0000 | 16 | d0=1234 a0=2000 | m=12003400
movep.w 1(%a0),%d0 | 0108 0001 | 16 | a0=2000 m=11223344 | d0=2244
movem.w %d0-%d1,-(%sp) | 48a7 c000 | 16 | d0=1 d1=2 sp=2004 | sp=2000 m=10002
movem.w (%a0)+,%d7/%a1 | 4c98 0280 | 20 | a0=2000 m=ffff0002 | d7=-1 a1=2 a0=2004
movem.l %d3,4(%a0) | 48e8 0008 0004 | 20 | d3=9 a0=1ffc | m=9
lea 4(%a0,%d0.l),%a1 | 43f0 0804 | 12 | a0=10 d0=20 | a1=34
pea (%a0) | 4850 | 12 | a0=10 sp=2004 | sp=2000 m=10
exg %d0,%a1 | c189 | 6 | d0=1 a1=2 | d0=2 a1=1
add.b %d0,%d1 | d200 | 4 | d0=80 d1=180 | d1=100 f=X-ZVC
add.l (%a0),%d1 | d290 | 14 | a0=2000 d1=1 m=7fffffff | d1=80000000 f=-N-V-
addi.w #100,(%a0) | 0650 0064 | 16 | a0=2000 | m=640000
addq.w #8,%a0 | 5048 | 8 | a0=ffff | a0=10007
suba.w %d0,%a0 | 90c0 | 8 | d0=ffff | a0=1
subq.l #1,%d0 | 5380 | 8 | | d0=-1 f=XN--C
addx.l %d0,%d1 | d380 | 8 | d0=-1 f=X-Z-- | f=X-Z-C
subx.w -(%a0),-(%a1) | 9348 | 18 | a0=2004 a1=2002 m=50002 f=X-Z-- | a0=2002 a1=2000 m=20002 f=-----
abcd %d0,%d1 | c300 | 6 | d0=58 d1=67 | d1=25 f=X---C
sbcd %d0,%d1 | 8300 | 6 | d0=19 d1=42 | d1=23
nbcd %d0 | 4800 | 6 | d0=1 | d0=99 f=XN--C
and.l %d0,%d1 | c280 | 8 | d0=c d1=a | d1=8
or.l %d0,(%a0) | 8190 | 20 | d0=c a0=2000 m=a | m=e
eori.l #10,%d0 | 0a80 0000000a | 16 | d0=a | d0=0 f=--Z--
cmp.w %d0,%d1 | b240 | 4 | d0=2 d1=1 | f=-N--C
cmpa.w %d0,%a0 | b0c0 | 6 | d0=ffff a0=-1 | f=--Z--
cmpi.l #5,%d0 | 0c80 00000005 | 14 | d0=5 | f=--Z--
cmpm.w (%a0)+,(%a0)+ | b148 | 12 | a0=2000 m=30003 | a0=2004 f=--Z--
tst.w %d0 | 4a40 | 4 | d0=10000 f=XN-VC | f=X-Z--
clr.l %d0 | 4280 | 6 | d0=5 | d0=0 f=--Z--
neg.w %d0 | 4440 | 4 | d0=8000 | f=XN-VC
negx.b %d0 | 4000 | 4 | f=X---- | d0=ff f=XN--C
not.l (%a0) | 4690 | 20 | a0=2000 | m=-1 f=-N---
tas (%a0) | 4ad0 | 14 | a0=2000 | m=80000000 f=--Z--
swap %d0 | 4840 | 4 | d0=10002 | d0=20001
ext.w %d0 | 4880 | 4 | d0=80 | d0=ff80 f=-N---
ext.l %d0 | 48c0 | 4 | d0=8000 | d0=-8000 f=-N---
seq %d0 | 57c0 | 6 | f=--Z-- | d0=ff
sgt %d0 | 5ec0 | 4 | d0=1ff f=-N--- | d0=100
mulu.w %d0,%d1 | c2c0 | 70 | d0=ffff d1=2 | d1=1fffe
muls.w %d0,%d1 | c3c0 | 40 | d0=ffff d1=2 | d1=-2 f=-N---
muls.w #0x5555,%d1 | c3fc 5555 | 74 | d1=1 | d1=5555
divu.w %d0,%d1 | 82c0 | 136 | d0=7 d1=3 | d1=30000 f=--Z--
divs.w %d0,%d1 | 83c0 | 154 | d0=2 d1=-7 | d1=fffffffd f=-N---
asl.b #1,%d0 | e300 | 8 | d0=40 | d0=80 f=-N-V-
asr.l %d1,%d0 | e2a0 | 12 | d0=-8 d1=42 | d0=-2 f=-N---
lsl.l %d1,%d0 | e3a8 | 72 | d0=1 d1=20 | d0=0 f=X-Z-C
lsr.w %d1,%d0 | e268 | 6 | d0=1 f=X---C | f=X----
lsr.w (%a0) | e2d0 | 12 | a0=2000 m=80010000 | m=40000000 f=X---C
rol.b #1,%d0 | e318 | 8 | d0=81 | d0=3 f=----C
ror.l #8,%d0 | e098 | 24 | d0=80 | d0=80000000 f=-N--C
roxl.b #2,%d0 | e510 | 10 | d0=40 f=X---- | d0=2 f=X---C
roxr.w #2,%d0 | e450 | 10 | d0=1 | d0=8000 f=-N---
btst #1,%d0 | 0800 0001 | 10 | d0=1 | f=--Z--
bset %d1,(%a0) | 03d0 | 12 | d1=8 a0=2000 | m=1000000 f=--Z--
bclr #31,%d0 | 0880 001f | 14 | d0=-1 | d0=7fffffff
bchg %d1,%d0 | 0340 | 6 | d0=1 | d0=0
bra.w 0x1010 | 6000 000e | 10 | | pc=1010
bsr.s 0x1010 | 610e | 18 | sp=2004 | pc=1010 sp=2000 m=1002
beq.s 0x1010 | 670e | 10 | f=--Z-- | pc=1010
beq.s 0x1010 | 670e | 8 | |
bcs.w 0x1010 | 6500 000e | 12 | |
dbra %d0,0x1010 | 51c8 000e | 10 | d0=1 | d0=0 pc=1010
dbra %d0,0x1010 | 51c8 000e | 14 | | d0=ffff
dbne %d0,0x1010 | 56c8 000e | 12 | |
jmp 0(%a0,%d0.w) | 4ef0 0000 | 14 | a0=4 d0=6 | pc=a
jsr (%a0) | 4e90 | 16 | a0=4 sp=2004 | pc=4 sp=2000 m=1002
rts | 4e75 | 16 | sp=2000 m=8 | pc=8 sp=2004
rtr | 4e77 | 20 | sp=2000 m=1f0002 | pc=20000 sp=2006 f=XNZVC
link.w %a6,#-8 | 4e56 fff8 | 16 | a6=5 sp=2004 | a6=2000 sp=1ff8 m=5
unlk %a6 | 4e5e | 12 | a6=2000 m=5 | a6=5 sp=2004
nop | 4e71 | 4 | |
ori.b #17,%ccr | 003c 0011 | 20 | f=--Z-- | f=X-Z-C
move.w %d0,%ccr | 44c0 | 12 | d0=2008 | f=-N---
move.w %sr,%d0 | 40c0 | 6 | f=-N--- | d0=8
chk.w %d0,%d1 | 4380 | 10 | d0=5 d1=5 |
trapv | 4e76 | 4 | |`;

function parseState(text) {
  const settings = [...text.matchAll(/(\w+)=(\S+)/g)];
  return Object.fromEntries(
    settings.map(([, name, value]) => [name, name === 'f' ? value : Number.parseInt(value, 16)]),
  );
}

function machineIn({ f = '-----', m = 0, ...registers }, code) {
  const memory = new Memory();
  memory.map(CODE, 0x2000);
  memory.writeBytes(CODE, code);
  memory.write32(DATA, m);
  const machine = new Machine(memory);
  machine.registers.set(NAMES.map((name) => registers[name] ?? 0));
  machine.cpu.conditionCodes = Number.parseInt(f.replace(/\w/g, '1').replace(/-/g, '0'), 2);
  machine.cpu.pc = CODE;
  return machine;
}

function stateOf({ registers, flags, memory }) {
  return { registers: [...registers], flags, data: memory.read32(DATA) };
}

for (const line of CASES.trim().split('\n')) {
  const [text, hex, cycles, ...states] = line.split('|').map((cell) => cell.trim());
  const [before, { pc, ...changes }] = states.map(parseState);
  test(`${text} in ${cycles} cycles`, () => {
    const code = bytesOf(hex);
    const machine = machineIn(before, code);
    assert.equal(machine.instructionAt(CODE), { text, length: code.length });
    assert.is(machine.step(), undefined);
    assert.equal(stateOf(machine), stateOf(machineIn({ ...before, ...changes }, code)));
    assert.is(machine.pc, pc ?? CODE + code.length);
    assert.is(machine.cycles, Number(cycles));
    const { least, most } = instructionCycles(code);
    assert.ok(least <= machine.cycles && machine.cycles <= most, `listed as ${least} to ${most}`);
  });
}

test('a quotient too large for a word sets V and leaves the register alone', () => {
  const machine = machineIn({ d0: 1, d1: 0x1_0000 }, bytesOf('82c0')); // divu.w %d0,%d1
  machine.step();
  assert.equal([machine.registers[1], machine.flags, machine.cycles], [0x1_0000, '-N-V-', 10]);
});

test('each condition after a comparison means what its name says', () => {
  const values = [0, 1, -1, 0x7fff_ffff, -0x8000_0000];
  for (const [left, right] of values.flatMap((each) => values.map((other) => [each, other]))) {
    const difference = (left - right) | 0;
    // The conditions come in pairs of opposites: T, HI, CC, NE, VC, PL, GE and GT are the first.
    const unsigned = [left >>> 0 > right >>> 0, left >>> 0 >= right >>> 0];
    const flags = [left !== right, difference === left - right, difference >= 0];
    const firsts = [true, ...unsigned, ...flags, left >= right, left > right];
    for (const [condition, holds] of firsts.flatMap((first) => [first, !first]).entries()) {
      const code = bytesOf(`b081 5${condition.toString(16)}c2`); // cmp.l %d1,%d0; Scc %d2
      const machine = machineIn({ d0: left, d1: right }, code);
      machine.run(2);
      assert.is(machine.registers[2], holds ? 0xff : 0, `${left}, ${right}, ${condition}`);
    }
  }
});

test.run();
