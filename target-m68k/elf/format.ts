/** The numbers that the ELF format fixes, for 32-bit big-endian files. */

/** "\x7fELF", then 32 bits, big-endian and version 1. */
export const IDENTITY = [0x7f, 0x45, 0x4c, 0x46, 1, 2, 1];
export const MACHINE_68K = 4;
export const FLAG_68000 = 0x01000000;

export const FileType = { relocatable: 1, executable: 2 } as const;

export const SectionType = {
  bits: 1,
  symbols: 2,
  strings: 3,
  relocations: 4,
  noBits: 8,
  relocationsWithoutAddends: 9,
  group: 17,
  longIndices: 18,
} as const;

/** The sizes of records, in bytes. */
export const Size = { header: 52, segment: 32, section: 40, symbol: 16, relocation: 12 } as const;

/** Section numbers from `reserved` up have special meanings. `escape` says "look elsewhere". */
export const SectionIndex = {
  undefined: 0,
  reserved: 0xff00,
  absolute: 0xfff1,
  common: 0xfff2,
  escape: 0xffff,
} as const;
