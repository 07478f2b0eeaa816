/** Reads what reports need from a finished executable: its symbols, and the size of its code. */
import type { Executable } from '../linker/link.ts';
import { load } from './bytes.ts';
import { FileType, IDENTITY } from './format.ts';
import { EXECUTABLE } from './object.ts';
import { Damage, readHeaders, readSymbols } from './read-object.ts';

/** `undefined` if the file is not an executable. One with no readable sections can still run. */
export function readExecutable(elf: Uint8Array): Executable | undefined {
  const isElf = IDENTITY.slice(0, 4).every((byte, index) => elf[index] === byte);
  if (!isElf || load(elf, 16, 2) === FileType.relocatable) return undefined;
  const bare = { elf, symbols: [], textSize: 0, sectionAddresses: new Map() };
  try {
    const headers = readHeaders(elf);
    const code = headers.filter(({ flags }) => flags & EXECUTABLE);
    const symbols = readSymbols(headers)
      .filter(({ name, type }) => name && type !== 'file')
      .map(({ name, value, size, type }) => ({ name, address: value, size, type }));
    return { ...bare, symbols, textSize: code.reduce((sum, { size }) => sum + size, 0) };
  } catch (thrown) {
    if (thrown instanceof Damage) return bare;
    throw thrown;
  }
}
