/** An object file in memory: what the assembler makes and the linker joins. */

/** The bits of `Section.flags`, numbered as in ELF. */
export const WRITABLE = 1;
export const ALLOCATED = 2;
export const EXECUTABLE = 4;

/** No section, and no whole program, may be larger. */
export const LARGEST_SIZE = 2 ** 30;

/** A field to be filled with the address of `symbols[symbol]`, plus `addend`. */
export interface Relocation {
  readonly offset: number;
  /** An R_68K_ number: see relocations.ts. */
  readonly type: number;
  readonly symbol: number;
  readonly addend: number;
}

export interface Section {
  readonly name: string;
  readonly flags: number;
  readonly alignment: number;
  readonly size: number;
  /** Absent if the section is all zeros that take no room in a file (`@nobits`). */
  readonly bytes: Uint8Array | undefined;
  readonly relocations: readonly Relocation[];
  /** Of several objects that have a group of this name, only the first supplies it. */
  readonly group?: string;
}

/** In the order of their numbers in ELF. */
export const BINDINGS = ['local', 'global', 'weak'] as const;
export const SYMBOL_TYPES = ['none', 'object', 'function', 'section', 'file'] as const;

export interface ObjectSymbol {
  readonly name: string;
  readonly binding: (typeof BINDINGS)[number];
  readonly type: (typeof SYMBOL_TYPES)[number];
  /** An index into the object's sections, or the reason why there is none. */
  readonly section: number | 'undefined' | 'absolute' | 'common';
  /** The offset in the section; for a common symbol, its alignment. */
  readonly value: number;
  readonly size: number;
}

/** What a `.loc` directive says. */
export interface SourcePlace {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The bytes that one statement of assembly text made. Lines count from 1. */
export interface LineRecord {
  readonly line: number;
  readonly section: number;
  readonly offset: number;
  readonly size: number;
  readonly source: SourcePlace | undefined;
}

export interface ObjectFile {
  /** What error messages call the object. */
  readonly name: string;
  readonly sections: readonly Section[];
  readonly symbols: readonly ObjectSymbol[];
  /** Ordered by section, then offset. Empty for an object read from a file. */
  readonly lines: readonly LineRecord[];
}

/** A library, whose members are linked only if they define something that is missing. */
export interface Archive {
  readonly members: readonly ObjectFile[];
}

/** The names that an object offers to others. */
export function definedSymbols({ symbols }: ObjectFile): string[] {
  return symbols
    .filter(({ binding, section }) => binding !== 'local' && section !== 'undefined')
    .map(({ name }) => name);
}

/** The names that an object needs from others. It can do without weak ones. */
export function undefinedSymbols({ symbols }: ObjectFile): string[] {
  return symbols
    .filter(({ binding, section }) => binding === 'global' && section === 'undefined')
    .map(({ name }) => name);
}

export function sectionBytes({ sections }: ObjectFile, name: string): Uint8Array | undefined {
  return sections.find((section) => section.name === name)?.bytes;
}
