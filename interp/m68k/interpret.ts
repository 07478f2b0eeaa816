/**
 * Runs a program in any of the 68000 languages. A call fills each register that it may destroy
 * with rubbish, so that a value left in one by mistake shows at once.
 */
import { allRegisters, forEachStep, isMemory } from '../../passes/analysis/machine-operands.ts';
import { entry } from '../../passes/analysis/tables.ts';
import type { Machine } from '../../passes/languages/m68k.ts';
import { linuxSymbol, mainSymbol } from '../../passes/languages/routines.ts';
import { Linux } from '../../runtime/linux.ts';
import { Memory, STACK_SIZE } from '../../runtime/memory.ts';
import { type Outcome, type RunOptions, Stop } from '../../runtime/system.ts';
import type { RunCode } from '../code.ts';
import { endingOf } from '../ending.ts';
import { loadProgram } from '../flow/data.ts';
import { fail } from '../flow/machine.ts';
import { runRoutine } from '../routines.ts';
import { leave } from './exits.ts';
import { obey } from './instructions.ts';
import { Processor, rubbish } from './processor.ts';

type Procedure = Machine<'procedure'>;
type Call = Extract<Machine<'instruction'>, { kind: 'Call' | 'Invoke' }>;

/** What is the same for every activation of a procedure. Offsets are from the stack pointer. */
function prepare(procedure: Procedure): {
  indexOf: Map<string, number>;
  offsets: Map<string, number>;
  size: number;
} {
  const indexOf = new Map(procedure.blocks.map(({ label }, i) => [label, i]));
  const offsets = new Map([['outgoing', 0]]);
  let size = 0;
  forEachStep(procedure.blocks, (step) => {
    if (step.kind === 'Move' && isMemory(step.to) && step.to.slot === 'outgoing')
      size = Math.max(size, step.to.offset + 4);
  });
  for (const slot of 'slots' in procedure ? procedure.slots : []) {
    offsets.set(slot.name, size);
    size += slot.size;
  }
  return { indexOf, offsets: offsets.set('incoming', size + 4), size };
}

const deepestCall = 300_000;

export function interpretMachine(
  program: Machine<'program'>,
  options: RunOptions & { readonly runCode: RunCode },
): Outcome {
  const memory = new Memory();
  const top = memory.mapStack();
  const addresses = loadProgram(program, memory);
  const linux = new Linux(memory, options.host);
  const cpu = new Processor(memory, addresses);
  const procedures = new Map(
    program.procedures.map((each) => [addresses.get(each.name), { each, ...prepare(each) }]),
  );
  const { maxSteps = Number.POSITIVE_INFINITY } = options;
  let [steps, depth] = [0, 0];

  function call(step: Call): void {
    const sp = cpu.get('a7');
    const stacked = (): number[] => [0, 4, 8, 12].map((offset) => memory.read32(sp + offset));
    const given = (step.kind === 'Call' ? step.reads : step.operands).map((place) =>
      cpu.read(place),
    );
    const address = step.routine ? 0 : cpu.read(step.callee);
    let results: number[];
    if (step.routine) results = runRoutine(step.routine, given);
    else if (address !== addresses.get(linuxSymbol)) results = run(address, given);
    else {
      const [number, ...rest] = step.kind === 'Call' ? stacked() : given;
      results = [linux.call(number, rest)];
    }
    for (const register of step.kind === 'Call' ? step.destroys : []) cpu.set(register, rubbish);
    for (const [i, register] of step.results.entries()) cpu.set(register, results[i] ?? rubbish);
    cpu.test(rubbish, 4);
  }

  function run(address: number, given: readonly number[]): number[] {
    const {
      each: procedure,
      indexOf,
      offsets,
      size,
    } = procedures.get(address) ?? fail('what is called is no procedure');
    const { virtual, slots } = cpu;
    const sp = cpu.get('a7') - 4 - size;
    if (sp < top - STACK_SIZE || ++depth > deepestCall) fail('stack overflow');
    // Until frames are built, keeping the caller's registers is not the procedure's business.
    const kept = 'slots' in procedure ? allRegisters.map((register) => cpu.get(register)) : [];
    cpu.virtual = new Map();
    cpu.slots = new Map(Array.from(offsets, ([name, offset]) => [name, sp + offset]));
    cpu.set('a7', sp);

    for (let at = 0; ; ) {
      const { instructions, exit } = procedure.blocks[at] ?? fail('a jump leads nowhere');
      steps += 1 + instructions.length;
      if (steps > maxSteps) throw new Stop({ kind: 'out-of-steps' });
      for (const step of instructions) {
        if (step.kind === 'Call' || step.kind === 'Invoke') call(step);
        else if (step.kind !== 'Receive') obey(step, cpu, options.runCode);
        else
          for (const [i, register] of step.results.entries())
            cpu.set(register, given[i] ?? rubbish);
      }
      if (exit.kind !== 'Answer' && exit.kind !== 'Return') {
        const target = leave(exit, cpu);
        at = target === undefined ? at + 1 : (indexOf.get(target) ?? -1);
        continue;
      }
      const results = (exit.kind === 'Answer' ? exit.values : exit.reads).map((place) =>
        cpu.read(place),
      );
      if (cpu.get('a7') !== sp) fail('a procedure returns with the stack pointer moved');
      for (const [i, value] of kept.entries()) cpu.set(allRegisters[i], value);
      cpu.set('a7', sp + size + 4);
      [cpu.virtual, cpu.slots] = [virtual, slots];
      depth--;
      return results;
    }
  }

  cpu.set('a7', top - 64);
  const ending = endingOf(() => run(cpu.symbol(mainSymbol), []));
  return {
    ending,
    steps,
    get statics() {
      return new Map(
        program.data.map(({ name, size }) => [
          name,
          memory.readBytes(entry(addresses, name), size),
        ]),
      );
    },
  };
}
