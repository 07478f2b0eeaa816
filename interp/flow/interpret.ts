/**
 * Runs a flow graph, in SSA form or not. It keeps its own stack of frames, so a deep recursion in
 * the program is not one in JavaScript.
 */
import { entry } from '../../passes/analysis/tables.ts';
import type { FlowProgram } from '../../passes/languages/flow.ts';
import { linuxSymbol, mainSymbol } from '../../passes/languages/routines.ts';
import { Linux } from '../../runtime/linux.ts';
import { Memory, STACK_SIZE } from '../../runtime/memory.ts';
import { type Outcome, type RunOptions, Stop } from '../../runtime/system.ts';
import type { RunCode } from '../code.ts';
import { endingOf } from '../ending.ts';
import { loadProgram } from './data.ts';
import { type Frame, fail, type Machine } from './machine.ts';
import { Prepared, rubbish } from './prepare.ts';

export interface FlowOptions extends RunOptions {
  readonly runCode?: RunCode;
}

/** Each call is charged this much stack beside its slots, so that no recursion is endless. */
const callOverhead = 64;

export function interpretFlow(program: FlowProgram, options: FlowOptions): Outcome {
  const memory = new Memory();
  const stackTop = memory.mapStack();
  const addresses = loadProgram(program, memory);
  const linux = new Linux(memory, options.host);
  const procedures = new Map(program.procedures.map((each) => [addresses.get(each.name), each]));
  const prepared = new Map<number, Prepared>();
  let current: Frame | undefined;

  const machine: Machine = {
    memory,
    runCode: options.runCode,
    addressOf: (name, span) => addresses.get(name) ?? fail(`'${name}' is not defined`, span),
    call(address, operands, deliver, span) {
      if (address === addresses.get(linuxSymbol)) {
        deliver([linux.call(operands[0], operands.slice(1))]);
        return;
      }
      const procedure = procedures.get(address) ?? fail('what is called is no procedure', span);
      if (!prepared.has(address)) prepared.set(address, new Prepared(procedure, machine));
      const { actions, places, frameSize } = entry(prepared, address);
      const base = (current?.base ?? stackTop) - callOverhead - frameSize;
      if (base < stackTop - STACK_SIZE) fail('stack overflow');
      const temporaries = new Array<number>(places.size).fill(rubbish);
      for (const i of procedure.parameters.keys()) temporaries[i] = operands[i] ?? rubbish;
      current = { actions, next: 0, temporaries, base, caller: current, deliver };
    },
    leave(frame, values) {
      frame.deliver(values);
      current = frame.caller;
    },
  };

  const { maxSteps = Number.POSITIVE_INFINITY } = options;
  let steps = 0;
  const ending = endingOf(() => {
    machine.call(machine.addressOf(mainSymbol, program.span), [], () => {}, program.span);
    while (current) {
      if (++steps > maxSteps) throw new Stop({ kind: 'out-of-steps' });
      current.actions[current.next++](current);
    }
  });
  return {
    ending,
    steps,
    get statics() {
      const bytesOf = (name: string, size: number): Uint8Array =>
        memory.readBytes(entry(addresses, name), size);
      return new Map(program.data.map(({ name, size }) => [name, bytesOf(name, size)]));
    },
  };
}
