// A 68000 with no operating system: exceptions go through the vector table, in supervisor mode.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Memory } from '../../../runtime/memory.ts';
import { A0, Cpu, SP } from '../../../target-m68k/emulator/cpu.ts';
import { execute } from '../../../target-m68k/emulator/decode.ts';
import { enterHandler } from '../../../target-m68k/emulator/exceptions.ts';
import { bytesOf } from './support.js';

const CODE = 0x400;
const USER_STACK = 0x700;
const SUPERVISOR_STACK = 0x800;
const handlerOf = (vector) => 0x900 + 2 * vector;

/** A processor in user mode, with -1 in d1 and V set. Every handler is an RTE. */
function bareCpu(hex) {
  const memory = new Memory();
  memory.map(0, 0x1000);
  memory.writeBytes(CODE, bytesOf(hex));
  for (let vector = 0; vector < 48; vector++) {
    memory.write32(4 * vector, handlerOf(vector));
    memory.write16(handlerOf(vector), 0x4e73);
  }
  const cpu = new Cpu(memory, enterHandler);
  Object.assign(cpu, { pc: CODE, otherStackPointer: SUPERVISOR_STACK, overflow: true });
  cpu.registers[1] = -1;
  cpu.registers[SP] = USER_STACK;
  return cpu;
}

for (const [name, hex, vector, cycles, resumesAt] of [
  ['trap #3', '4e43', 35, 34, CODE + 2],
  ['trapv', '4e76', 7, 34, CODE + 2],
  ['division by zero', '82c0', 5, 38, CODE + 2],
  ['chk of a negative number', '4380', 6, 40, CODE + 2],
  ['chk above the bound', '4181', 6, 38, CODE + 2],
  ['illegal', '4afc', 4, 34, CODE],
  ['line A', 'a000', 10, 34, CODE],
  ['line F', 'f000', 11, 34, CODE],
  ['reset in user mode', '4e70', 8, 34, CODE],
]) {
  test(`${name} enters its handler, and RTE comes back`, () => {
    const cpu = bareCpu(hex);
    execute(cpu);
    assert.equal([cpu.pc, cpu.cycles, cpu.supervisor], [handlerOf(vector), cycles, true]);
    assert.is(cpu.registers[SP], SUPERVISOR_STACK - 6);
    execute(cpu);
    assert.equal([cpu.pc, cpu.registers[SP], cpu.supervisor], [resumesAt, USER_STACK, false]);
  });
}

test('the supervisor reaches the user stack pointer and the status register', () => {
  // move %usp,%a0; move %a1,%usp; ori #0x700,%sr; stop #0x2001
  const cpu = bareCpu('4e68 4e61 007c0700 4e722001');
  cpu.status = 0x2000;
  for (let step = 0; step < 3; step++) execute(cpu);
  assert.equal([cpu.registers[A0], cpu.otherStackPointer, cpu.status], [USER_STACK, 0, 0x2700]);
  execute(cpu);
  assert.equal([cpu.status, cpu.stopped], [0x2001, true]);
});

test.run();
