/** Turns a procedure into a list of JavaScript functions, so that no name is looked up twice. */
import { phisOf } from '../../passes/analysis/operands.ts';
import { append, entry } from '../../passes/analysis/tables.ts';
import type { Span } from '../../passes/framework/span.ts';
import type { Exit, Instruction, Operand, Procedure } from '../../passes/languages/flow.ts';
import { failures } from '../../passes/languages/operators.ts';
import type { Memory } from '../../runtime/memory.ts';
import { runRoutine } from '../routines.ts';
import { operateOnWord, operateOnWords, testWords } from '../words.ts';
import { type Action, type Frame, fail, type Machine } from './machine.ts';

type Reader = (frame: Frame) => number;

/** What an unset temporary holds: not zero, so that a pass which relies on it is caught. */
export const rubbish = 0x5bad_5bad;

function load(memory: Memory, address: number, bytes: number, signed: boolean): number {
  if (bytes === 4) return memory.read32(address);
  const value = bytes === 2 ? memory.read16(address) : memory.read8(address);
  return signed ? operateOnWord(bytes === 2 ? 'extend-16' : 'extend-8', value) : value;
}

export class Prepared {
  readonly actions: Action[] = [];
  /** The place of each temporary in a frame. The parameters come first. */
  readonly places = new Map<string, number>();
  frameSize = 0;
  private readonly slots = new Map<string, number>();
  private readonly starts = new Map<string, number>();
  /** What the phis do, under the labels at the two ends of each edge. */
  private readonly moves = new Map<string, { to: string; from: Reader }[]>();

  constructor(
    readonly procedure: Procedure,
    private readonly machine: Machine,
  ) {
    for (const name of procedure.parameters) this.placeOf(name);
    for (const { name, size } of procedure.slots) {
      this.slots.set(name, this.frameSize);
      this.frameSize += Math.ceil(size / 4) * 4;
    }
    let start = 0;
    for (const block of procedure.blocks) {
      this.starts.set(block.label, start);
      start += block.instructions.length + 1;
      for (const { to, inputs, span } of phisOf(block)) {
        for (const { from, value } of inputs) {
          append(this.moves, `${from} ${block.label}`, { to, from: this.reader(value, span) });
        }
      }
    }
    for (const { label, instructions, exit } of procedure.blocks) {
      for (const node of instructions) this.actions.push(this.instruction(node));
      this.actions.push(this.exit(exit, label));
    }
  }

  private placeOf(name: string): number {
    if (!this.places.has(name)) this.places.set(name, this.places.size);
    return entry(this.places, name);
  }

  private reader(operand: Operand, span: Span): Reader {
    if (typeof operand === 'number') return () => operand | 0;
    if (typeof operand === 'string') {
      const place = this.placeOf(operand);
      return (frame) => frame.temporaries[place];
    }
    const { space, name, offset } = operand;
    if (space === 'static') return () => (this.machine.addressOf(name, span) + offset) | 0;
    const slot = entry(this.slots, name);
    return (frame) => (frame.base + slot + offset) | 0;
  }

  private readers(operands: readonly Operand[], span: Span): (frame: Frame) => number[] {
    const readers = operands.map((operand) => this.reader(operand, span));
    return (frame) => readers.map((read) => read(frame));
  }

  private setter(name: string, value: Reader): Action {
    const place = this.placeOf(name);
    return (frame) => {
      frame.temporaries[place] = value(frame);
    };
  }

  private writer(names: readonly string[]): (frame: Frame, values: readonly number[]) => void {
    const places = names.map((name) => this.placeOf(name));
    return (frame, values) => {
      for (const [i, place] of places.entries()) frame.temporaries[place] = values[i] ?? rubbish;
    };
  }

  private instruction(node: Instruction): Action {
    const { memory } = this.machine;
    const read = (operand: Operand): Reader => this.reader(operand, node.span);
    switch (node.kind) {
      case 'Copy':
        return this.setter(node.to, read(node.from));
      case 'Binary': {
        const [left, right] = [read(node.left), read(node.right)];
        return this.setter(node.to, (at) => operateOnWords(node.operator, left(at), right(at)));
      }
      case 'Unary': {
        const operand = read(node.operand);
        return this.setter(node.to, (at) => operateOnWord(node.operator, operand(at)));
      }
      case 'Load': {
        const address = read(node.address);
        return this.setter(node.to, (at) => load(memory, address(at), node.bytes, node.signed));
      }
      case 'Store': {
        const [address, value] = [read(node.address), read(node.value)];
        const write = ({ 1: 'write8', 2: 'write16', 4: 'write32' } as const)[node.bytes];
        return (at) => memory[write](address(at), value(at));
      }
      default:
        return this.call(node);
    }
  }

  private call(node: Extract<Instruction, { results: unknown }>): Action {
    const { machine } = this;
    const { span } = node;
    const [operands, write] = [this.readers(node.operands, span), this.writer(node.results)];
    if (node.kind === 'Routine') return (at) => write(at, runRoutine(node.name, operands(at)));
    if (node.kind === 'Assembly') {
      const run = machine.runCode ?? (() => fail('a CODE statement cannot be run here', span));
      return (at) => write(at, run(node.text, operands(at), machine.memory, span));
    }
    const callee = this.reader(node.callee, span);
    return (at) => machine.call(callee(at), operands(at), (values) => write(at, values), span);
  }

  private edge(label: string, target: string): Action {
    const start = entry(this.starts, target);
    const moves = this.moves.get(`${label} ${target}`) ?? [];
    const write = this.writer(moves.map(({ to }) => to));
    const chosen = (frame: Frame): number[] => moves.map(({ from }) => from(frame));
    return (frame) => {
      if (moves.length > 0) write(frame, chosen(frame));
      frame.next = start;
    };
  }

  private exit(node: Exit, label: string): Action {
    const { span } = node;
    switch (node.kind) {
      case 'Jump':
        return this.edge(label, node.target);
      case 'Branch': {
        const [left, right] = [this.reader(node.left, span), this.reader(node.right, span)];
        const [yes, no] = [this.edge(label, node.yes), this.edge(label, node.no)];
        const unused = 32 - 8 * node.bytes;
        return (at) =>
          (testWords(node.test, left(at) << unused, right(at) << unused) ? yes : no)(at);
      }
      case 'Case': {
        const index = this.reader(node.index, span);
        const edges = node.targets.map((target) => this.edge(label, target));
        return (at) => (edges[index(at)] ?? fail('a case has no such target', span))(at);
      }
      case 'Return': {
        const values = this.readers(node.values, span);
        return (at) => this.machine.leave(at, values(at));
      }
      case 'Fail':
        return () => fail(failures[node.failure], span);
    }
  }
}
