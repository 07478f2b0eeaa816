/** Turns machine code back into the syntax of the GNU assembler, and says what it costs. */
import { decode } from './decode.ts';
import { type CycleRange, exactly } from './instruction.ts';
import type { CodeReader } from './syntax.ts';

/** Gives the label at an address, if there is one. */
export type NameOf = (address: number) => string | undefined;

export interface Disassembly {
  readonly text: string;
  /** In bytes. */
  readonly length: number;
}

/** An opcode and two long extensions. */
export const LONGEST_INSTRUCTION = 10;

function wordAt(bytes: Uint8Array, offset: number): number {
  return ((bytes.at(offset) ?? 0) << 8) | (bytes.at(offset + 1) ?? 0);
}

class ByteReader implements CodeReader {
  length = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly address: number,
    readonly nameOf: NameOf,
  ) {}

  get pc(): number {
    return this.address + this.length;
  }

  fetchWord(): number {
    this.length += 2;
    return (wordAt(this.bytes, this.length - 2) << 16) >> 16;
  }

  fetchLong(): number {
    return (this.fetchWord() << 16) | (this.fetchWord() & 0xffff);
  }
}

/** The instruction at the start of `bytes`, which lie at `address`. One cut short is data. */
export function disassemble(
  bytes: Uint8Array,
  address: number,
  nameOf: NameOf = () => undefined,
): Disassembly {
  const code = new ByteReader(bytes, address, nameOf);
  const { mnemonic, operands } = decode(code.fetchWord() & 0xffff);
  const texts =
    typeof operands === 'function' ? operands(code) : operands.map((each) => each.text(code));
  if (code.length > bytes.length) return { text: `.byte ${bytes.join(',')}`, length: bytes.length };
  return { text: `${mnemonic} ${texts.join(',')}`.trimEnd(), length: code.length };
}

/**
 * The cycles of the instruction at the start of `bytes`. The bounds differ for a branch, or where
 * the data matters. They are for an instruction that succeeds: no trap, and no overflow in DIV.
 */
export function instructionCycles(bytes: Uint8Array): CycleRange {
  const { cycles, extraCycles } = decode(wordAt(bytes, 0));
  const { least, most } = extraCycles?.(wordAt(bytes, 2)) ?? exactly(0);
  return { least: cycles + least, most: cycles + most };
}
