/** What a decoded instruction is, and how the files in instructions/ declare theirs. */
import type { Cpu } from './cpu.ts';
import { type Mode, modeOf } from './modes.ts';
import type { Operand, Source } from './operands.ts';
import { BYTE, LONG, SIZES, type Size } from './sizes.ts';
import type { CodeReader, Printable } from './syntax.ts';

export interface CycleRange {
  readonly least: number;
  readonly most: number;
}

/** One opcode word, decoded. The emulator, the disassembler and the listing all work from it. */
export interface Instruction {
  readonly mnemonic: string;
  /** A function, where the extension words do not come in the order of the operands. */
  readonly operands: readonly Printable[] | ((code: CodeReader) => string[]);
  /** The cycles that it always takes. `run` adds any that depend on the data. */
  readonly cycles: number;
  /** Bounds on what `run` adds, exceptions aside, given the word after the opcode. */
  readonly extraCycles?: (extension: number) => CycleRange;
  readonly run: (cpu: Cpu) => void;
}

/** Decodes the opcodes of one bit pattern, and gives `undefined` for all others. */
export type Form = (opcode: number) => Instruction | undefined;

/** The value of the bits under each letter of a pattern. */
export type Fields = Readonly<Record<string, number>>;

function fieldsOf(symbols: string, opcode: number): Fields {
  const fields: Record<string, number> = {};
  for (const { 0: letters, index } of symbols.matchAll(/([a-z])\1*/g)) {
    const bitsToTheRight = 16 - index - letters.length;
    fields[letters[0]] = (opcode >> bitsToTheRight) & ((1 << letters.length) - 1);
  }
  return fields;
}

/** Declares a form by its sixteen bits, as in '0111 rrr 0 nnnnnnnn'. Letters mark the fields. */
export function form(pattern: string, build: (fields: Fields) => Instruction | undefined): Form {
  const symbols = pattern.replaceAll(' ', '');
  const fixedMask = Number.parseInt(symbols.replaceAll('0', '1').replace(/[a-z]/g, '0'), 2);
  const fixedBits = Number.parseInt(symbols.replace(/[a-z]/g, '0'), 2);
  return (opcode) =>
    (opcode & fixedMask) === fixedBits ? build(fieldsOf(symbols, opcode)) : undefined;
}

export function allows(modes: readonly Mode[], field: number): boolean {
  return modes.some((mode) => mode === modeOf(field));
}

/** A form with an effective address `eeeeee`, which must have one of `modes`. */
export function addressedForm(
  pattern: string,
  modes: readonly Mode[],
  build: (fields: Fields) => Instruction | undefined,
): Form {
  return form(pattern, (fields) => (allows(modes, fields.e) ? build(fields) : undefined));
}

/** A form with a size `ss` and an effective address. An address register has no bytes. */
export function sizedForm(
  pattern: string,
  modes: readonly Mode[],
  build: (fields: Fields, size: Size) => Instruction,
): Form {
  return addressedForm(pattern, modes, (fields) => {
    const size = SIZES.at(fields.s);
    if (!size || (size === BYTE && modeOf(fields.e) === 'An')) return undefined;
    return build(fields, size);
  });
}

export function upTo(most: number): () => CycleRange {
  return () => ({ least: 0, most });
}

export function exactly(cycles: number): CycleRange {
  return { least: cycles, most: cycles };
}

/** Gives `target OP source`, and sets the flags. */
export type Operation = (cpu: Cpu, target: number, source: number, size: Size) => number;

/** The shape of most instructions: read both operands, and put the result in the second. */
export function combining(
  name: string,
  operation: Operation,
  size: Size,
  [from, to]: readonly [Source, Operand],
  cycles: number,
): Instruction {
  return {
    mnemonic: `${name}.${size.suffix}`,
    operands: [from, to],
    cycles,
    run(cpu) {
      const value = from.read(cpu);
      to.writeBack(cpu, operation(cpu, to.read(cpu), value, size));
    },
  };
}

/** The cycles of an instruction that changes `target`, without those of any other operand. */
export function changeCycles(target: Operand, size: Size, longRegisterCycles: number): number {
  if (target.mode === 'Dn') return size === LONG ? longRegisterCycles : 4;
  return (size === LONG ? 12 : 8) + target.cycles;
}

/** An instruction with no operands. */
export function plain(mnemonic: string, cycles: number, run: (cpu: Cpu) => void): Instruction {
  return { mnemonic, operands: [], cycles, run };
}
