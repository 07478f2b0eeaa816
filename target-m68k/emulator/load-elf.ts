/** Loads a static m68k ELF executable into memory, as Linux would. */
import { Memory, PAGE_SIZE, STACK_SIZE, STACK_TOP } from '../../runtime/memory.ts';

/** A file that cannot be run. The message says why, in words for the user. */
export class BadExecutable extends Error {}

export interface LoadedProgram {
  readonly memory: Memory;
  readonly entry: number;
  readonly stackPointer: number;
  /** The end of the highest segment, where the heap may begin. */
  readonly dataEnd: number;
}

interface Segment {
  readonly address: number;
  readonly size: number;
  /** The first bytes of the segment. The rest are zero. */
  readonly bytes: Uint8Array;
}

const MAGIC = 0x7f45_4c46;
const HEADER_SIZE = 52;
const PROGRAM_HEADER_SIZE = 32;
const BIG_ENDIAN_32_BIT = 0x0102;
const ET_EXEC = 2;
const EM_68K = 4;
const PT_LOAD = 1;
const PT_INTERP = 3;
const AT_PAGESZ = 6;
/** Left empty round the stack, so that an overflow cannot land in data. */
const STACK_GAP = 16 << 20;

function insist(condition: boolean, problem: string): void {
  if (!condition) throw new BadExecutable(problem);
}

function checkHeader(file: DataView): void {
  insist(file.byteLength >= 4 && file.getUint32(0) === MAGIC, 'not an ELF file');
  insist(file.byteLength >= HEADER_SIZE, 'damaged ELF file: its header is cut short');
  const for68000 = file.getUint16(4) === BIG_ENDIAN_32_BIT && file.getUint16(18) === EM_68K;
  insist(for68000, 'this ELF file is not for the 68000');
  insist(file.getUint16(16) === ET_EXEC, 'this ELF file is not a linked, static executable');
}

function readSegment(file: DataView, header: number): Segment {
  const [offset, address, , stored, size] = [4, 8, 12, 16, 20].map((field) =>
    file.getUint32(header + field),
  );
  const present = stored === 0 || offset + stored <= file.byteLength;
  insist(present, 'damaged ELF file: a segment is cut short');
  insist(stored <= size && address + size <= 2 ** 32, 'damaged ELF file: a segment has a bad size');
  const start = stored === 0 ? 0 : file.byteOffset + offset;
  return { address, size, bytes: new Uint8Array(file.buffer, start, stored) };
}

function readSegments(file: DataView): Segment[] {
  const table = file.getUint32(28);
  const count = file.getUint16(44);
  const complete = table + count * PROGRAM_HEADER_SIZE <= file.byteLength;
  insist(
    complete && file.getUint16(42) === PROGRAM_HEADER_SIZE,
    'damaged ELF file: its program headers cannot be read',
  );
  const headers = Array.from({ length: count }, (_, index) => table + index * PROGRAM_HEADER_SIZE);
  const ofType = (type: number): number[] => headers.filter((at) => file.getUint32(at) === type);
  insist(
    ofType(PT_INTERP).length === 0,
    'this ELF file needs shared libraries: link it statically',
  );
  return ofType(PT_LOAD).map((header) => readSegment(file, header));
}

/** The usual place, or failing that the next free one. */
function findStackTop(memory: Memory): number {
  const isClear = (top: number): boolean =>
    memory.isFree(top - STACK_SIZE - STACK_GAP, STACK_SIZE + STACK_GAP);
  let top = STACK_TOP;
  while (top < 2 ** 32 && !isClear(top)) top += STACK_GAP;
  insist(top < 2 ** 32, 'this ELF file leaves no room for a stack');
  return top;
}

/** Linux starts a program with its arguments, environment and some facts on the stack. */
function buildStack(memory: Memory): number {
  const name = new TextEncoder().encode('program\0');
  const nameAddress = memory.mapStack(findStackTop(memory)) - name.length;
  memory.writeBytes(nameAddress, name);
  const [argumentList, environment, facts] = [
    [1, nameAddress, 0],
    [0],
    [AT_PAGESZ, PAGE_SIZE, 0, 0],
  ];
  const longs = [...argumentList, ...environment, ...facts];
  const stackPointer = nameAddress - 4 * longs.length;
  for (const [index, long] of longs.entries()) memory.write32(stackPointer + 4 * index, long);
  return stackPointer;
}

/** Throws `BadExecutable` for a file that is damaged, or of the wrong kind. */
export function loadElf(elf: Uint8Array): LoadedProgram {
  const file = new DataView(elf.buffer, elf.byteOffset, elf.length);
  checkHeader(file);
  const memory = new Memory();
  let dataEnd = 0;
  for (const { address, size, bytes } of readSegments(file)) {
    memory.map(address, size);
    memory.writeBytes(address, bytes);
    dataEnd = Math.max(dataEnd, address + size);
  }
  const entry = file.getUint32(24);
  const runnable = entry % 2 === 0 && memory.isMapped(entry);
  insist(runnable, 'damaged ELF file: there is no code at its entry point');
  return { memory, entry, stackPointer: buildStack(memory), dataEnd };
}
