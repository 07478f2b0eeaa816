/** A 68000 that runs one Linux program, an instruction at a time or to its end. */
import type { Linux } from '../../runtime/linux.ts';
import { formatAddress, type Memory, MemoryFault } from '../../runtime/memory.ts';
import { type Ending, Stop } from '../../runtime/system.ts';
import { A0, Cpu, SP } from './cpu.ts';
import { execute } from './decode.ts';
import { type Disassembly, disassemble, LONGEST_INSTRUCTION, type NameOf } from './disassemble.ts';
import { describeException, EXCEPTION_CYCLES, VECTOR } from './exceptions.ts';

/** Called after each instruction, the last one too, with its address and what it cost. */
export type Observer = (pc: number, cycles: number, machine: Machine) => void;

/** MOVEM may write this far below the stack pointer before it moves it. */
const LARGEST_PUSH = 64;

export class Machine {
  readonly cpu: Cpu;
  steps = 0;
  /** Set once the program has ended. */
  ending: Ending | undefined;

  /** Without `linux`, a system call is an error like any other trap. */
  constructor(
    readonly memory: Memory,
    private readonly linux?: Linux,
    private readonly observe?: Observer,
  ) {
    this.cpu = new Cpu(memory, (_, vector) => this.handleException(vector));
  }

  /** d0 to d7, then a0 to a7. */
  get registers(): Int32Array {
    return this.cpu.registers;
  }

  /** The address of the next instruction or, after the end, of the last one. */
  get pc(): number {
    return (this.ending ? this.cpu.instructionAddress : this.cpu.pc) >>> 0;
  }

  get cycles(): number {
    return this.cpu.cycles;
  }

  /** As in `-NZ--`, with a letter of XNZVC for each flag that is set. */
  get flags(): string {
    const bits = this.cpu.conditionCodes;
    return [...'XNZVC'].map((letter, index) => (bits & (16 >> index) ? letter : '-')).join('');
  }

  instructionAt(address: number, nameOf?: NameOf): Disassembly {
    let length = LONGEST_INSTRUCTION;
    while (!this.memory.isMapped(address, length)) length--;
    if (length === 0) return { text: '(outside memory)', length };
    return disassemble(this.memory.readBytes(address, length), address, nameOf);
  }

  /** Runs one instruction. Gives the ending if the program has ended. */
  step(): Ending | undefined {
    return this.run(1);
  }

  /** Runs until the program ends, `count` more instructions have run, or pc reaches `stopAt`. */
  run(count: number, stopAt?: number): Ending | undefined {
    const { cpu, observe } = this;
    // The pc is never odd, so 1 stands for nowhere.
    const end = (stopAt ?? 1) | 0;
    if (!observe) {
      if (!this.ending) this.runUnobserved(count, end);
      return this.ending;
    }
    for (let done = 0; done < count && cpu.pc !== end && !this.ending; done++) {
      const { pc, cycles } = cpu;
      this.runUnobserved(1, end);
      observe(pc >>> 0, cpu.cycles - cycles, this);
    }
    return this.ending;
  }

  private runUnobserved(count: number, end: number): void {
    const { cpu } = this;
    let done = 0;
    try {
      while (done < count && cpu.pc !== end) {
        done++;
        execute(cpu);
      }
    } catch (thrown) {
      if (!(thrown instanceof Stop)) throw thrown;
      this.ending = this.explain(thrown);
    }
    this.steps += done;
  }

  private handleException(vector: number): void {
    if (vector !== VECTOR.trap || !this.linux) {
      throw new Stop({ kind: 'error', message: describeException(vector) });
    }
    // The time that a system call takes belongs to the system, not to the program.
    this.cpu.cycles -= EXCEPTION_CYCLES;
    const { registers } = this.cpu;
    registers[0] = this.linux.call(registers[0], [...registers.subarray(1, 6), registers[A0]]);
  }

  private explain(stop: Stop): Ending {
    if (stop.ending.kind !== 'error') return stop.ending;
    const cause = this.isStackOverflow(stop) ? 'stack overflow' : stop.ending.message;
    return {
      kind: 'error',
      message: `${cause} (pc ${formatAddress(this.cpu.instructionAddress)})`,
    };
  }

  /** A program may set up a stack of its own, so this goes by the stack pointer. */
  private isStackOverflow(stop: Stop): boolean {
    if (!(stop instanceof MemoryFault) || stop.reason !== 'unmapped') return false;
    const top = this.registers[SP] >>> 0;
    const pushing = stop.address < top && stop.address >= top - LARGEST_PUSH;
    const offTheStack = top > 0 && !this.memory.isMapped(top) && !this.memory.isMapped(top - 1);
    return pushing || (offTheStack && stop.address >= top);
  }
}
