/** Reads a relocatable ELF file. Every number is checked here, so the linker can trust it. */
import { isPowerOfTwo, load } from './bytes.ts';
import { FileType, IDENTITY, MACHINE_68K, SectionIndex, SectionType, Size } from './format.ts';
import {
  ALLOCATED,
  BINDINGS,
  EXECUTABLE,
  LARGEST_SIZE,
  type ObjectFile,
  type ObjectSymbol,
  type Relocation,
  type Section,
  SYMBOL_TYPES,
  WRITABLE,
} from './object.ts';

/** A file is damaged, or is not for the 68000. The message starts with the file's name. */
export class BadObject extends Error {}

/** The reason for a `BadObject`, before the file's name is added. */
export class Damage extends Error {}

export interface Header {
  readonly nameOffset: number;
  readonly type: number;
  readonly flags: number;
  readonly size: number;
  readonly link: number;
  readonly info: number;
  readonly alignment: number;
  readonly bytes: Uint8Array | undefined;
}

const COMPRESSED = 0x800;
const EMPTY = new Uint8Array();
const decoder = new TextDecoder();

function check(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Damage(`the object file is damaged: ${reason}`);
}

function slice(file: Uint8Array, offset: number, size: number): Uint8Array {
  check(offset + size <= file.length, 'part of it lies beyond its end');
  return file.subarray(offset, offset + size);
}

function records(bytes: Uint8Array | undefined, size: number): Uint8Array[] {
  check(bytes && bytes.length % size === 0, 'a table ends in the middle of an entry');
  return Array.from({ length: bytes.length / size }, (_, n) => slice(bytes, n * size, size));
}

function stringAt(strings: Header | undefined, offset: number): string {
  const end = strings?.bytes?.indexOf(0, offset) ?? -1;
  check(end >= 0, 'a name lies outside its table');
  return decoder.decode(strings?.bytes?.subarray(offset, end));
}

function checkKind(file: Uint8Array): void {
  const agrees = (count: number): boolean =>
    IDENTITY.slice(0, count).every((byte, index) => file[index] === byte);
  if (!agrees(4)) throw new Damage('not an ELF object file');
  check(file.length >= Size.header, 'its header is cut short');
  if (!agrees(IDENTITY.length) || load(file, 18, 2) !== MACHINE_68K) {
    throw new Damage('an ELF file for another processor, not the 68000');
  }
  if (load(file, 16, 2) !== FileType.relocatable) {
    throw new Damage('an ELF file, but not a relocatable object');
  }
}

function checkExtent(size: number, alignment: number): void {
  check(size <= LARGEST_SIZE, 'a size is impossibly large');
  check(isPowerOfTwo(alignment) && alignment <= 2 ** 16, 'an alignment is impossible');
}

export function readHeaders(file: Uint8Array): Header[] {
  const start = load(file, 32, 4);
  const count = load(file, 48, 2) || load(slice(file, start, Size.section), 20, 4);
  check(count > 0 && load(file, 46, 2) === Size.section, 'its list of sections is malformed');
  return records(slice(file, start, count * Size.section), Size.section).map((record) => {
    const [nameOffset, type, flags, , offset, size, link, info, alignment] = records(record, 4).map(
      (field) => load(field, 0, 4),
    );
    checkExtent(size, alignment || 1);
    const bytes = type && type !== SectionType.noBits ? slice(file, offset, size) : undefined;
    return { nameOffset, type, flags, size, link, info, alignment: alignment || 1, bytes };
  });
}

function symbolSection(index: number, longIndex: number, count: number): ObjectSymbol['section'] {
  if (index === SectionIndex.undefined) return 'undefined';
  if (index === SectionIndex.absolute) return 'absolute';
  if (index === SectionIndex.common) return 'common';
  const section = index === SectionIndex.escape ? longIndex : index;
  check(section < count, 'a symbol is in a section that does not exist');
  return section;
}

export function readSymbols(headers: readonly Header[]): ObjectSymbol[] {
  const table = headers.find(({ type }) => type === SectionType.symbols);
  if (!table) return [];
  const longIndices = headers.find(({ type }) => type === SectionType.longIndices)?.bytes ?? EMPTY;
  return records(table.bytes, Size.symbol).map((record, index) => {
    const binding = BINDINGS[record[12] >> 4];
    check(binding, 'a symbol has an unknown binding');
    const longIndex = load(longIndices, 4 * index, 4);
    // Symbol 0 stands for "no symbol", which counts as the address 0.
    const section =
      index === 0 ? 'absolute' : symbolSection(load(record, 14, 2), longIndex, headers.length);
    const [value, size] = [load(record, 4, 4), load(record, 8, 4)];
    if (section === 'common') checkExtent(size, value);
    const name = stringAt(headers[table.link], load(record, 0, 4));
    return { name, binding, type: SYMBOL_TYPES[record[12] & 15] ?? 'none', section, value, size };
  });
}

/** The relocations of each section, by its number. */
function readRelocations(headers: readonly Header[], symbolCount: number): Relocation[][] {
  const relocations = headers.map((): Relocation[] => []);
  for (const { type, info, bytes } of headers) {
    check(type !== SectionType.relocationsWithoutAddends, 'its relocations have no addends');
    if (type !== SectionType.relocations) continue;
    check(headers[info]?.bytes, 'it relocates a section that has no contents');
    for (const record of records(bytes, Size.relocation)) {
      const [offset, symbol] = [load(record, 0, 4), load(record, 4, 3)];
      check(symbol < symbolCount, 'a relocation names a symbol that does not exist');
      relocations[info].push({ offset, symbol, type: record[7], addend: load(record, 8, 4) | 0 });
    }
  }
  return relocations;
}

/** The name of the once-only (COMDAT) group of each section that is in one. */
function readGroups(
  headers: readonly Header[],
  symbols: readonly ObjectSymbol[],
  names: readonly string[],
): Map<number, string> {
  const groups = new Map<number, string>();
  for (const { type, info, bytes } of headers) {
    if (type !== SectionType.group) continue;
    const [onceOnly, ...members] = records(bytes, 4).map((record) => load(record, 0, 4));
    check(info < symbols.length, 'a group has no name');
    const { name, section } = symbols[info];
    const group = name || (typeof section === 'number' ? names[section] : '');
    if (onceOnly & 1) for (const member of members) groups.set(member, group);
  }
  return groups;
}

function readContents(file: Uint8Array): Pick<ObjectFile, 'sections' | 'symbols'> {
  checkKind(file);
  const headers = readHeaders(file);
  const namesIndex = load(file, 50, 2);
  const strings = headers[namesIndex === SectionIndex.escape ? headers[0].link : namesIndex];
  const names = headers.map(({ nameOffset }) => stringAt(strings, nameOffset));
  const symbols = readSymbols(headers);
  const relocations = readRelocations(headers, symbols.length);
  const groups = readGroups(headers, symbols, names);
  const sections = headers.map(({ type, flags, alignment, size, bytes }, index): Section => {
    const isContent = type === SectionType.bits || flags & ALLOCATED;
    // The file's own tables, and compressed debugging data, stay only as gaps in the numbering.
    if (!isContent || flags & COMPRESSED) {
      return { name: '', flags: 0, alignment: 1, size: 0, bytes: EMPTY, relocations: [] };
    }
    return {
      name: names[index],
      flags: flags & (WRITABLE | ALLOCATED | EXECUTABLE),
      alignment,
      size,
      bytes,
      relocations: relocations[index],
      group: groups.get(index),
    };
  });
  return { sections, symbols };
}

/** Throws `BadObject`. */
export function readObject(file: Uint8Array, name: string): ObjectFile {
  try {
    return { name, ...readContents(file), lines: [] };
  } catch (error) {
    throw error instanceof Damage ? new BadObject(`${name}: ${error.message}`) : error;
  }
}
