/** Turns the operands of flow graphs into those of the 68000, adding instructions as it must. */
import { isRegister } from '../../passes/analysis/machine-operands.ts';
import type { Sort } from '../../passes/framework/language.ts';
import type { Span } from '../../passes/framework/span.ts';
import type { Operand, Slot } from '../../passes/languages/flow.ts';
import type { Selected } from '../../passes/languages/m68k.ts';
import type {
  Location,
  Memory,
  Operation,
  Register,
  Size,
} from '../../passes/languages/m68k-fields.ts';

import { truncated } from './locations.ts';

export type Instruction = Sort<typeof Selected, 'instruction'>;
export type Exit = Sort<typeof Selected, 'exit'>;
export type Block = Sort<typeof Selected, 'block'>;
export type Compute = Extract<Instruction, { kind: 'Compute' }>;

/** Collects the instructions for one block. They get whatever `span` is at the time. */
export class Selection {
  readonly instructions: Instruction[] = [];

  constructor(
    public span: Span,
    readonly fresh: (hint: string) => string,
    /** The procedure's slots, to which more may be added. */
    readonly slots: Slot[] = [],
  ) {}

  move(from: Location, to: Location, size: Size = 4): void {
    this.instructions.push({ kind: 'Move', span: this.span, size, from, to });
  }

  compute(
    operation: Operation,
    size: Size,
    left: Location,
    right?: Location,
    to: Register = this.fresh('t'),
  ): Register {
    this.instructions.push({
      kind: 'Compute',
      span: this.span,
      operation,
      size,
      needed: 4,
      left,
      right,
      to,
    });
    return to;
  }

  /** A register or a constant. */
  value(operand: Operand): Location {
    if (typeof operand !== 'object') return operand;
    const { space, name, offset } = operand;
    if (space === 'static') return { mode: 'symbol', symbol: name, offset };
    const to = this.fresh('t');
    this.instructions.push({ kind: 'Lea', span: this.span, address: this.at(operand), to });
    return to;
  }

  /** A value of which only the low bytes are wanted. The linker cannot cut an address short. */
  low(operand: Operand, size: Size): Location {
    const value = this.value(operand);
    if (size === 4) return value;
    return typeof value === 'number' ? truncated(value, size) : this.register(value);
  }

  copy(from: Location): Register {
    const to = this.fresh('t');
    this.move(from, to);
    return to;
  }

  register(place: Location): Register {
    return isRegister(place) ? place : this.copy(place);
  }

  /** What lies at an address. */
  at(address: Operand, volatile = false): Memory {
    const memory = volatile
      ? ({ mode: 'memory', volatile } as const)
      : ({ mode: 'memory' } as const);
    if (typeof address === 'string') return { ...memory, offset: 0, base: address };
    if (typeof address === 'number') return { ...memory, offset: address };
    const { space, name, offset } = address;
    return space === 'static'
      ? { ...memory, offset, symbol: name }
      : { ...memory, offset, slot: name };
  }
}
