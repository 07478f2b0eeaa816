/** The state of a 68000, and the small actions that its instructions are made of. */
import { type Memory, oddAddressFault } from '../../runtime/memory.ts';

/** What the processor is wired to. It refuses a word at an odd address by throwing. */
export type Bus = Pick<Memory, 'read8' | 'read16' | 'read32' | 'write8' | 'write16' | 'write32'>;

/** What happens at a trap or a refused instruction. `vector` says which one it was. */
export type ExceptionHandler = (cpu: Cpu, vector: number) => void;

/** Registers are numbered as the 68000 numbers them: d0 to d7 are 0 to 7, a0 to a7 are 8 to 15. */
export const A0 = 8;
export const SP = 15;

export const TRACE = 0x8000;
export const SUPERVISOR = 0x2000;
const INTERRUPT_MASK = 0x0700;

export class Cpu {
  readonly registers = new Int32Array(16);
  /** a7 is two registers, the user's and the supervisor's. This is the one not in use. */
  otherStackPointer = 0;
  pc = 0;
  cycles = 0;

  extend = false;
  negative = false;
  zero = false;
  overflow = false;
  carry = false;
  private systemBits = 0;

  /** Where the instruction being run began. */
  instructionAddress = 0;
  /** Where the last operand was read, so that a result can go back to the same place. */
  operandAddress = 0;
  /** Set by STOP, which waits for an interrupt. */
  stopped = false;

  constructor(
    readonly bus: Bus,
    private readonly handler: ExceptionHandler,
  ) {}

  get supervisor(): boolean {
    return (this.systemBits & SUPERVISOR) !== 0;
  }

  /** The five flags as the bits XNZVC. */
  get conditionCodes(): number {
    const { extend, negative, zero, overflow, carry } = this;
    return (+extend << 4) | (+negative << 3) | (+zero << 2) | (+overflow << 1) | +carry;
  }

  set conditionCodes(bits: number) {
    this.extend = (bits & 16) !== 0;
    this.negative = (bits & 8) !== 0;
    this.zero = (bits & 4) !== 0;
    this.overflow = (bits & 2) !== 0;
    this.carry = (bits & 1) !== 0;
  }

  get status(): number {
    return this.systemBits | this.conditionCodes;
  }

  set status(bits: number) {
    if ((bits ^ this.systemBits) & SUPERVISOR) {
      [this.registers[SP], this.otherStackPointer] = [this.otherStackPointer, this.registers[SP]];
    }
    this.systemBits = bits & (TRACE | SUPERVISOR | INTERRUPT_MASK);
    this.conditionCodes = bits;
  }

  /** Sets the flags as a move does, and gives the value back. */
  test(value: number): number {
    this.negative = value < 0;
    this.zero = value === 0;
    this.overflow = false;
    this.carry = false;
    return value;
  }

  /** The next word of the instruction, signed. */
  fetchWord(): number {
    const word = this.bus.read16(this.pc);
    this.pc = (this.pc + 2) | 0;
    return (word << 16) >> 16;
  }

  fetchLong(): number {
    const long = this.bus.read32(this.pc);
    this.pc = (this.pc + 4) | 0;
    return long;
  }

  /** The 68000 fetches ahead, so an odd target is a fault of the jump itself. */
  jump(target: number): void {
    if (target & 1) throw oddAddressFault(target);
    this.pc = target | 0;
  }

  pushLong(value: number): void {
    this.registers[SP] -= 4;
    this.bus.write32(this.registers[SP], value);
  }

  popLong(): number {
    const value = this.bus.read32(this.registers[SP]);
    this.registers[SP] += 4;
    return value;
  }

  pushWord(value: number): void {
    this.registers[SP] -= 2;
    this.bus.write16(this.registers[SP], value);
  }

  popWord(): number {
    const value = this.bus.read16(this.registers[SP]);
    this.registers[SP] += 2;
    return value;
  }

  raise(vector: number): void {
    this.handler(this, vector);
  }
}
