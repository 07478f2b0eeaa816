/** Lays out an ELF file: the part that objects and executables have in common. */
import { alignUp, append, appendString } from './bytes.ts';
import { FLAG_68000, IDENTITY, MACHINE_68K, SectionIndex, SectionType, Size } from './format.ts';
import { BINDINGS, type ObjectSymbol, type Section, SYMBOL_TYPES } from './object.ts';

export interface FileSection extends Omit<Section, 'relocations'> {
  readonly type?: number;
  readonly address?: number;
  /** Where in the file the section must be. Such sections come first, in rising order. */
  readonly offset?: number;
  readonly link?: number;
  readonly info?: number;
  readonly entrySize?: number;
}

export interface FileContents {
  readonly type: number;
  readonly entry: number;
  /** The eight fields of each program header. */
  readonly segments: readonly (readonly number[])[];
  /** The file numbers these from 1, and puts its symbol table directly after them. */
  readonly sections: readonly FileSection[];
  /** The file numbers these from 1 too. Local ones must come first. */
  readonly symbols: readonly ObjectSymbol[];
}

/** A section that describes the file, and is no part of the program. */
export function table(name: string, type: number, bytes: readonly number[]): FileSection {
  return { name, type, flags: 0, alignment: 4, size: bytes.length, bytes: new Uint8Array(bytes) };
}

function stringTable(names: readonly string[]): { bytes: number[]; offsets: number[] } {
  const bytes = [0];
  const offsets = names.map((name) => {
    if (!name) return 0;
    const offset = bytes.length;
    appendString(bytes, name);
    return offset;
  });
  return { bytes, offsets };
}

function shortIndex(index: number): number {
  return index < SectionIndex.reserved ? index : SectionIndex.escape;
}

function symbolTables(symbols: readonly ObjectSymbol[], ownIndex: number): FileSection[] {
  const names = stringTable(symbols.map(({ name }) => name));
  const entries = new Array<number>(Size.symbol).fill(0);
  const longIndices = [0, 0, 0, 0];
  symbols.forEach(({ binding, type, section, value, size }, index) => {
    for (const field of [names.offsets[index], value, size]) append(entries, 4, field);
    entries.push((BINDINGS.indexOf(binding) << 4) | SYMBOL_TYPES.indexOf(type), 0);
    const placed = typeof section === 'number';
    append(entries, 2, placed ? shortIndex(section + 1) : SectionIndex[section]);
    append(longIndices, 4, placed ? section + 1 : 0);
  });
  const info = 1 + symbols.filter(({ binding }) => binding === 'local').length;
  const symbolTable = table('.symtab', SectionType.symbols, entries);
  const tables = [
    { ...symbolTable, link: ownIndex + 1, info, entrySize: Size.symbol },
    table('.strtab', SectionType.strings, names.bytes),
  ];
  if (ownIndex < SectionIndex.reserved) return tables;
  const indexTable = table('.symtab_shndx', SectionType.longIndices, longIndices);
  return [...tables, { ...indexTable, link: ownIndex, entrySize: 4 }];
}

function fileHeader(contents: FileContents, headersOffset: number, count: number): number[] {
  const { type, entry, segments } = contents;
  const bytes = [...IDENTITY, ...new Array<number>(16 - IDENTITY.length).fill(0)];
  for (const field of [type, MACHINE_68K]) append(bytes, 2, field);
  const segmentsOffset = segments.length > 0 ? Size.header : 0;
  for (const field of [1, entry, segmentsOffset, headersOffset, FLAG_68000]) {
    append(bytes, 4, field);
  }
  for (const field of [Size.header, Size.segment, segments.length, Size.section]) {
    append(bytes, 2, field);
  }
  append(bytes, 2, count < SectionIndex.reserved ? count : 0);
  append(bytes, 2, shortIndex(count - 1));
  for (const field of segments.flat()) append(bytes, 4, field);
  return bytes;
}

/** The header of section 0, which holds the numbers that are too large for the file's header. */
function firstHeader(count: number): number[] {
  const longCount = count < SectionIndex.reserved ? 0 : count;
  const longNamesIndex = count - 1 < SectionIndex.reserved ? 0 : count - 1;
  return [0, 0, 0, 0, 0, longCount, longNamesIndex, 0, 0, 0];
}

export function writeFile(contents: FileContents): Uint8Array {
  const sections = contents.sections.concat(
    symbolTables(contents.symbols, contents.sections.length + 1),
  );
  const names = stringTable([...sections.map(({ name }) => name), '.shstrtab']);
  sections.push(table('.shstrtab', SectionType.strings, names.bytes));

  let end = Size.header + Size.segment * contents.segments.length;
  const offsets = sections.map(({ offset = alignUp(end, 4), bytes }) => {
    if (bytes) end = offset + bytes.length;
    return offset;
  });
  const headersOffset = alignUp(end, 4);
  const count = sections.length + 1;
  const file = new Uint8Array(headersOffset + count * Size.section);
  const headers: number[] = [];
  for (const field of firstHeader(count)) append(headers, 4, field);
  sections.forEach((section, index) => {
    const { bytes, flags, address = 0, size, link = 0, info = 0, entrySize = 0 } = section;
    const type = section.type ?? (bytes ? SectionType.bits : SectionType.noBits);
    const place = [names.offsets[index], type, flags, address, offsets[index], size];
    for (const field of [...place, link, info, section.alignment, entrySize]) {
      append(headers, 4, field);
    }
    if (bytes) file.set(bytes, offsets[index]);
  });
  file.set(fileHeader(contents, headersOffset, count));
  file.set(headers, headersOffset);
  return file;
}
