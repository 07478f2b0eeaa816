/** Writes an object as a relocatable ELF file, which GNU ld can link too. */
import { append } from './bytes.ts';
import { FileType, SectionType, Size } from './format.ts';
import type { ObjectFile } from './object.ts';
import { type FileSection, table, writeFile } from './write-file.ts';

export function writeObject(object: ObjectFile): Uint8Array {
  const symbols = [
    ...object.symbols.filter(({ binding }) => binding === 'local'),
    ...object.symbols.filter(({ binding }) => binding !== 'local'),
  ];
  const numbers = new Map(symbols.map((symbol, index) => [symbol, index + 1]));
  const tableCount = object.sections.filter(({ relocations }) => relocations.length > 0).length;
  const link = object.sections.length + tableCount + 1;

  const sections: FileSection[] = [...object.sections];
  object.sections.forEach(({ name, relocations }, index) => {
    if (relocations.length === 0) return;
    const entries: number[] = [];
    for (const { offset, type, symbol, addend } of relocations) {
      append(entries, 4, offset);
      append(entries, 3, numbers.get(object.symbols[symbol]) ?? 0);
      append(entries, 1, type);
      append(entries, 4, addend);
    }
    const section = table(`.rela${name}`, SectionType.relocations, entries);
    sections.push({ ...section, link, info: index + 1, entrySize: Size.relocation });
  });
  return writeFile({ type: FileType.relocatable, entry: 0, segments: [], sections, symbols });
}
