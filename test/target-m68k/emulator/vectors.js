// Holds the emulator to the vectors of SingleStepTests/m68000, in state and in cycles.
// Usage: node --import tsx test/target-m68k/emulator/vectors.js PATH
// PATH is vectors.jsonl.gz, or the folder that holds it.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Memory, MemoryFault } from '../../../runtime/memory.ts';
import { A0, Cpu, SP } from '../../../target-m68k/emulator/cpu.ts';
import { execute } from '../../../target-m68k/emulator/decode.ts';
import { instructionCycles } from '../../../target-m68k/emulator/disassemble.ts';
import { enterHandler } from '../../../target-m68k/emulator/exceptions.ts';

const ADDRESS_MASK = 0xff_ffff;
const FAILURES_SHOWN = 20;

/** The chip has only 24 address pins. This bus also notes which words were written. */
class NarrowBus {
  memory = new Memory();
  written = new Set();

  constructor() {
    this.memory.map(0, ADDRESS_MASK + 1);
  }
  read8(address) {
    return this.memory.read8(address & ADDRESS_MASK);
  }
  read16(address) {
    return this.memory.read16(address & ADDRESS_MASK);
  }
  read32(address) {
    return (this.read16(address) << 16) | this.read16(address + 2);
  }
  write8(address, value) {
    this.memory.write8(address & ADDRESS_MASK, value);
    this.written.add(address & ADDRESS_MASK & ~1);
  }
  write16(address, value) {
    this.memory.write16(address & ADDRESS_MASK, value);
    this.written.add(address & ADDRESS_MASK);
  }
  write32(address, value) {
    this.write16(address, value >>> 16);
    this.write16(address + 2, value);
  }
}

function cpuIn({ d, a, usp, ssp, sr, pc, words }, handler) {
  const cpu = new Cpu(new NarrowBus(), handler);
  cpu.status = sr;
  cpu.registers.set([...d, ...a, cpu.supervisor ? ssp : usp]);
  cpu.otherStackPointer = cpu.supervisor ? usp : ssp;
  cpu.pc = pc | 0;
  for (const [address, word] of words) cpu.bus.write16(address, word);
  return cpu;
}

function stateOf(cpu, expectedWords) {
  const registers = [...cpu.registers].map((value) => value >>> 0);
  const stacks = [registers[SP], cpu.otherStackPointer >>> 0];
  const [ssp, usp] = cpu.supervisor ? stacks : stacks.reverse();
  const addresses = new Set([...expectedWords.map(([address]) => address), ...cpu.bus.written]);
  return {
    d: registers.slice(0, A0),
    a: registers.slice(A0, SP),
    usp,
    ssp,
    sr: cpu.status,
    // The vectors allow for a fetch ahead, which a stopped processor has not made.
    pc: (cpu.stopped ? cpu.pc - 4 : cpu.pc) >>> 0,
    words: [...addresses].map((address) => [address, cpu.bus.read16(address)]),
    cycles: cpu.cycles,
  };
}

/** What is wrong with the emulator on one vector: nothing, if it passes. */
function problemsWith({ group, before, after, cycles, addressError }) {
  let trapped = false;
  const cpu = cpuIn(before, (_, vector) => {
    trapped = true;
    enterHandler(cpu, vector);
  });
  const code = Uint8Array.from([0, 1, 2, 3], (offset) => cpu.bus.read8(before.pc + offset));
  try {
    execute(cpu);
  } catch (thrown) {
    if (!(thrown instanceof MemoryFault && thrown.reason === 'odd')) throw thrown;
    return addressError ? [] : ['an address error that should not be'];
  }
  if (addressError) return ['no address error'];
  const actual = stateOf(cpu, after.words);
  const problems = Object.entries({ ...after, cycles })
    .filter(([key, value]) => String(actual[key]) !== String(value))
    .map(([key, value]) => `${key} is ${actual[key]}, not ${value}`);
  const { least, most } = instructionCycles(code);
  const succeeded = !trapped && !(group.startsWith('DIV') && cpu.overflow);
  if (succeeded && (cycles < least || cycles > most)) {
    problems.push(`${cycles} cycles is outside the listed ${least} to ${most}`);
  }
  return problems;
}

const [path] = process.argv.slice(2);
if (!path) {
  console.error('usage: vectors.js PATH');
  process.exit(2);
}
const file = statSync(path).isDirectory() ? join(path, 'vectors.jsonl.gz') : path;
const lines = gunzipSync(readFileSync(file)).toString().trim().split('\n');
let failed = 0;
for (const line of lines) {
  const vector = JSON.parse(line);
  const problems = problemsWith(vector);
  if (problems.length > 0 && ++failed <= FAILURES_SHOWN) {
    console.log(`${vector.name}: ${problems.join('; ')}`);
  }
}
console.log(`${lines.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
