/** The ways to run 68000 code: a whole executable, or a fragment in a given memory. */
import { Linux } from '../../runtime/linux.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { Ending, RunOptions } from '../../runtime/system.ts';
import { SP } from './cpu.ts';
import { loadElf } from './load-elf.ts';
import { Machine, type Observer } from './machine.ts';

export interface EmulatorOptions extends RunOptions {
  readonly observe?: Observer;
}

interface FinalState {
  readonly steps: number;
  readonly cycles: number;
  /** Where the run ended: after an error, the address of the instruction at fault. */
  readonly pc: number;
  /** d0 to d7, then a0 to a7. */
  readonly registers: Int32Array;
  readonly memory: Memory;
}

export interface EmulatorOutcome extends FinalState {
  readonly ending: Ending;
}

function finalState({ steps, cycles, pc, registers, memory }: Machine): FinalState {
  return { steps, cycles, pc, registers, memory };
}

/** A machine about to run the first instruction of `elf`. Throws `BadExecutable`. */
export function startElf(elf: Uint8Array, { host, observe }: EmulatorOptions): Machine {
  const { memory, entry, stackPointer, dataEnd } = loadElf(elf);
  const machine = new Machine(memory, new Linux(memory, host, dataEnd), observe);
  machine.registers[SP] = stackPointer;
  machine.cpu.jump(entry);
  return machine;
}

/** Runs a static executable to its end. Throws `BadExecutable`. */
export function runElf(elf: Uint8Array, options: EmulatorOptions): EmulatorOutcome {
  const machine = startElf(elf, options);
  const ending = machine.run(options.maxSteps ?? Infinity) ?? { kind: 'out-of-steps' };
  return { ending, ...finalState(machine) };
}

export interface Fragment extends Partial<EmulatorOptions> {
  /** The address of the first instruction, which the caller has put in memory. */
  readonly start: number;
  /** The run stops on reaching this address, which need not be mapped. */
  readonly end: number;
  /** d0 to d7, then a0 to a7. Those left out start at 0. */
  readonly registers: ArrayLike<number>;
}

export interface FragmentOutcome extends FinalState {
  /** Absent when the code reached its end address. */
  readonly ending?: Ending;
}

/** Runs code that is already in `memory`. It may make system calls if given a host. */
export function runFragment(memory: Memory, fragment: Fragment): FragmentOutcome {
  const { start, end, registers, host, observe, maxSteps = Infinity } = fragment;
  const machine = new Machine(memory, host && new Linux(memory, host), observe);
  machine.registers.set(registers);
  machine.cpu.pc = start | 0;
  const ending = machine.run(maxSteps, end);
  if (!ending && machine.pc === end >>> 0) return finalState(machine);
  return { ending: ending ?? { kind: 'out-of-steps' }, ...finalState(machine) };
}
