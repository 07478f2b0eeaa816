/**
 * Describes the `.loc` lines in DWARF 3, so that a debugger can stop at a line of the source.
 * Each section of code is described apart from the others, because the linker may drop it.
 */
import { append, appendString, store } from '../elf/bytes.ts';
import type { LineRecord, ObjectFile, Relocation, Section } from '../elf/object.ts';
import { relocationType } from '../elf/relocations.ts';
import { sectionSymbol } from './symbol-table.ts';

const VERSION = 3;
const Tag = { compileUnit: 0x11, subprogram: 0x2e } as const;
const Attribute = { name: 0x03, lines: 0x10, low: 0x11, high: 0x12, ranges: 0x55 } as const;
const Format = { address: 0x01, long: 0x06, string: 0x08 } as const;
const Step = { row: 1, address: 2, line: 3, file: 4 } as const;
const Extended = { endSequence: 1, setAddress: 2 } as const;
/** How many operands each of the standard steps has. */
const OPERAND_COUNTS = [0, 1, 1, 1, 1, 0, 0, 0, 1];
const Abbreviation = { unit: 1, procedure: 2 } as const;

class DebugSection {
  readonly bytes: number[] = [];
  private readonly relocations: Relocation[] = [];

  /** A number in groups of seven bits, lowest first. The signed form serves for both kinds. */
  number(value: number): void {
    let rest = value;
    for (; rest < -64 || rest > 63; rest >>= 7) this.bytes.push((rest & 0x7f) | 0x80);
    this.bytes.push(rest & 0x7f);
  }

  step(step: number, operand: number): void {
    this.bytes.push(step);
    this.number(operand);
  }

  /** An offset in a section. The assembler gives a section and its symbol the same number. */
  address(symbol: number, addend: number): void {
    const type = relocationType({ size: 4, relative: false });
    this.relocations.push({ offset: this.bytes.length, type, symbol, addend });
    append(this.bytes, 4, 0);
  }

  /** Writes something after its own length. */
  counted(write: () => void): void {
    const start = this.bytes.length;
    append(this.bytes, 4, 0);
    write();
    store(this.bytes, start, 4, this.bytes.length - start - 4);
  }

  finish(name: string): Section {
    const { bytes, relocations } = this;
    const size = bytes.length;
    return { name, flags: 0, alignment: 1, size, bytes: new Uint8Array(bytes), relocations };
  }
}

/** The records that have a place in the source, by section. */
type Sequences = ReadonlyMap<number, readonly LineRecord[]>;

function endOf(records: readonly LineRecord[]): number {
  const { offset, size } = records[records.length - 1];
  return offset + size;
}

function writeSequence(out: DebugSection, records: readonly LineRecord[], files: Files): void {
  let address = records[0].offset;
  let [file, line] = [1, 1];
  out.bytes.push(0, 5, Extended.setAddress);
  out.address(records[0].section, address);
  records.forEach(({ offset, source }, index) => {
    if (!source || source === records[index - 1]?.source) return;
    const number = files.get(source.file) ?? file;
    if (number !== file) out.step(Step.file, number);
    out.step(Step.address, offset - address);
    out.step(Step.line, source.line - line);
    out.bytes.push(Step.row);
    [address, file, line] = [offset, number, source.line];
  });
  out.step(Step.address, endOf(records) - address);
  out.bytes.push(0, 1, Extended.endSequence);
}

type Files = ReadonlyMap<string, number>;

function lineTable(sequences: Sequences, files: Files): Section {
  const out = new DebugSection();
  out.counted(() => {
    append(out.bytes, 2, VERSION);
    out.counted(() => {
      // Addresses count in bytes, and every row is a statement. Special opcodes go unused.
      out.bytes.push(1, 1, 0, 1, OPERAND_COUNTS.length + 1, ...OPERAND_COUNTS);
      out.bytes.push(0); // No directories.
      for (const file of files.keys()) {
        appendString(out.bytes, file || '?');
        out.bytes.push(0, 0, 0); // No directory, date or size.
      }
      out.bytes.push(0);
    });
    for (const records of sequences.values()) writeSequence(out, records, files);
  });
  return out.finish('.debug_line');
}

function ranges(sequences: Sequences): Section {
  const out = new DebugSection();
  for (const [section, records] of sequences) {
    out.address(section, records[0].offset);
    out.address(section, endOf(records));
  }
  append(out.bytes, 4, 0);
  append(out.bytes, 4, 0);
  return out.finish('.debug_ranges');
}

/** The layouts of the two kinds of entry that `information` writes. */
function abbreviations(): Section {
  const out = new DebugSection();
  const common = [Attribute.name, Format.string, Attribute.low, Format.address];
  out.bytes.push(Abbreviation.unit, Tag.compileUnit, 1, ...common);
  out.bytes.push(Attribute.lines, Format.long, Attribute.ranges, Format.long, 0, 0);
  out.bytes.push(Abbreviation.procedure, Tag.subprogram, 0, ...common);
  out.bytes.push(Attribute.high, Format.address, 0, 0, 0);
  return out.finish('.debug_abbrev');
}

/** The symbols of the abbreviations, lines and ranges will follow those of `object`. */
function information({ symbols }: ObjectFile, sequences: Sequences, [file]: Files): Section {
  const out = new DebugSection();
  out.counted(() => {
    append(out.bytes, 2, VERSION);
    out.address(symbols.length, 0);
    out.bytes.push(4, Abbreviation.unit); // An address has four bytes.
    appendString(out.bytes, file[0]);
    append(out.bytes, 4, 0);
    out.address(symbols.length + 1, 0);
    out.address(symbols.length + 2, 0);
    for (const { name, type, section, value, size } of symbols) {
      if (type !== 'function' || typeof section !== 'number' || !sequences.has(section)) continue;
      out.bytes.push(Abbreviation.procedure);
      appendString(out.bytes, name);
      out.address(section, value);
      out.address(section, value + size);
    }
    out.bytes.push(0);
  });
  return out.finish('.debug_info');
}

export function withDebugInfo(object: ObjectFile): ObjectFile {
  const sequences = new Map<number, LineRecord[]>();
  const files = new Map<string, number>();
  for (const record of object.lines) {
    if (!record.source) continue;
    if (!files.has(record.source.file)) files.set(record.source.file, files.size + 1);
    if (!sequences.has(record.section)) sequences.set(record.section, []);
    sequences.get(record.section)?.push(record);
  }
  if (sequences.size === 0) return object;
  const tables = [abbreviations(), lineTable(sequences, files), ranges(sequences)];
  const tableSymbols = tables.map((_, index) => sectionSymbol(object.sections.length + index));
  return {
    ...object,
    sections: [...object.sections, ...tables, information(object, sequences, files)],
    symbols: [...object.symbols, ...tableSymbols],
  };
}
