/** The exceptions that instructions raise, and what a 68000 with no operating system does then. */
import { type Cpu, SUPERVISOR, TRACE } from './cpu.ts';

export const VECTOR = {
  illegal: 4,
  divisionByZero: 5,
  check: 6,
  overflow: 7,
  privilege: 8,
  lineA: 10,
  lineF: 11,
  /** The first of the sixteen vectors of TRAP. */
  trap: 32,
} as const;

/** The time to save the state and reach a handler. */
export const EXCEPTION_CYCLES = 34;

/** Saves pc and status on the supervisor's stack, and jumps through the table at address 0. */
export function enterHandler(cpu: Cpu, vector: number): void {
  const status = cpu.status;
  cpu.status = (status | SUPERVISOR) & ~TRACE;
  cpu.pushLong(cpu.pc);
  cpu.pushWord(status);
  cpu.jump(cpu.bus.read32(4 * vector));
}

/** Raises an exception for an instruction that was not run: the saved pc points at it. */
export function refuse(cpu: Cpu, vector: number): void {
  cpu.pc = cpu.instructionAddress;
  cpu.raise(vector);
}

export function describeException(vector: number): string {
  switch (vector) {
    case VECTOR.divisionByZero:
      return 'division by zero';
    case VECTOR.check:
      return 'CHK found a value out of bounds';
    case VECTOR.overflow:
      return 'TRAPV found an overflow';
    case VECTOR.privilege:
      return 'privileged instruction';
    case VECTOR.lineF:
      return 'illegal instruction (a plain 68000 has no floating-point unit)';
    default:
      return vector >= VECTOR.trap
        ? `unexpected trap #${vector - VECTOR.trap}`
        : 'illegal instruction';
  }
}
