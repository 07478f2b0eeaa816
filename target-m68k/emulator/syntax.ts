/** How operands are written in the syntax of the GNU assembler. */
import { A0, SP } from './cpu.ts';
import { BYTE, type Size, signed, unsigned } from './sizes.ts';

/** The words of one instruction, as the disassembler reads them. */
export interface CodeReader {
  /** The address of the next word. */
  readonly pc: number;
  fetchWord(): number;
  fetchLong(): number;
  nameOf(address: number): string | undefined;
}

export interface Printable {
  /** Takes the operand's extension words from `code`. */
  text(code: CodeReader): string;
}

/** An operand that is always written the same way. */
export function fixedText(text: string): Printable {
  return { text: () => text };
}

export function registerName(register: number): string {
  if (register === SP) return '%sp';
  return register < A0 ? `%d${register}` : `%a${register - A0}`;
}

/** Small numbers are usually counts, and large ones addresses or masks. */
export function numberText(value: number, size: Size): string {
  return Math.abs(value) < 4096 ? `${value}` : `0x${unsigned(value, size).toString(16)}`;
}

export function addressText(code: CodeReader, address: number): string {
  return code.nameOf(address >>> 0) ?? `0x${(address >>> 0).toString(16)}`;
}

function indexName(extension: number): string {
  return `${registerName((extension >> 12) & 15)}.${extension & 0x800 ? 'l' : 'w'}`;
}

export function indexedText(code: CodeReader, base: number): string {
  const extension = code.fetchWord();
  return `${signed(extension, BYTE)}(${registerName(base)},${indexName(extension)})`;
}

/** Before `(%pc)`, the assembler takes a name for the target but a number for the distance. */
export function relativeText(code: CodeReader, indexed: boolean): string {
  const base = code.pc;
  const extension = code.fetchWord();
  const distance = indexed ? signed(extension, BYTE) : extension;
  const target = code.nameOf((base + distance) >>> 0) ?? distance;
  return indexed ? `${target}(%pc,${indexName(extension)})` : `${target}(%pc)`;
}

/** Writes ascending register numbers as in `%d2-%d4/%a2`. */
export function registerListText(registers: readonly number[]): string {
  const runs: number[][] = [];
  for (const register of registers) {
    const run = runs.at(-1);
    if (run?.at(-1) === register - 1 && register !== A0) run.splice(1, 1, register);
    else runs.push([register]);
  }
  return runs.map((run) => run.map(registerName).join('-')).join('/') || '#0';
}
