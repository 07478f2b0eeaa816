/**
 * Merges the sections in use, and gives each an address.
 *
 *   headers .text .rodata | next page | .data .bss
 */
import { alignUp, load } from '../elf/bytes.ts';
import { Size } from '../elf/format.ts';
import { ALLOCATED, EXECUTABLE, WRITABLE } from '../elf/object.ts';
import type { Inputs, Part } from './inputs.ts';
import { groupParts, isGathered } from './reachable.ts';

export const PAGE = 0x2000;
const USUAL_BASE = 0x10000;
/** The file's header and two program headers are loaded in front of the code. */
const HEADERS_SIZE = Size.header + 2 * Size.segment;

export interface Output {
  readonly name: string;
  readonly flags: number;
  readonly alignment: number;
  readonly hasBytes: boolean;
  readonly parts: readonly Part[];
  address: number;
  size: number;
}

export interface Layout {
  /** The address at which the first byte of the file is loaded. */
  readonly base: number;
  readonly end: number;
  /** The sections that are loaded, by rising address, then those for the debugger. */
  readonly outputs: readonly Output[];
}

function outputName({ section: { name, flags, bytes } }: Part): string {
  if (isGathered(name) || !(flags & ALLOCATED)) return name;
  if (!bytes) return '.bss';
  if (flags & WRITABLE) return '.data';
  return flags & EXECUTABLE ? '.text' : '.rodata';
}

function merge(parts: readonly Part[]): Output[] {
  return [...groupParts(parts, outputName)].map(([name, parts]) => {
    const hasBytes = parts.some(({ section }) => section.bytes);
    const flags = parts.reduce((all, { section }) => all | section.flags, hasBytes ? 0 : WRITABLE);
    const alignment = parts.reduce((most, { section }) => Math.max(most, section.alignment), 1);
    return { name, flags, alignment, hasBytes, parts, address: 0, size: 0 };
  });
}

function rank({ flags, hasBytes }: Output): number {
  if (flags & WRITABLE) return hasBytes ? 2 : 3;
  return flags & EXECUTABLE ? 0 : 1;
}

/** Returns the first address after the output. */
function place(output: Output, start: number): number {
  output.address = alignUp(start, output.alignment);
  let address = output.address;
  for (const part of output.parts) {
    // Code at an odd address could not run, whatever its section asks for.
    const least = part.section.flags & EXECUTABLE ? 2 : 1;
    part.address = alignUp(address, Math.max(part.section.alignment, least));
    address = part.address + part.section.size;
  }
  output.size = address - output.address;
  return address;
}

function placeAll(outputs: readonly Output[], base: number): number {
  const firstWritable = outputs.find(({ flags }) => flags & WRITABLE);
  let address = base + HEADERS_SIZE;
  for (const output of outputs) {
    address = place(output, output === firstWritable ? alignUp(address, PAGE) : address);
  }
  return address;
}

/** The pages that start-up code maps for ABSOLUTE data, by rising address. */
function absoluteRanges({ parts }: Inputs): { start: number; end: number }[] {
  const ranges = [];
  for (const { name, bytes } of parts.map(({ section }) => section)) {
    if (name !== 'coral_absolute' || !bytes) continue;
    for (let offset = 0; offset + 8 <= bytes.length; offset += 8) {
      const address = load(bytes, offset, 4);
      const end = alignUp(address + load(bytes, offset + 4, 4), PAGE);
      ranges.push({ start: address - (address % PAGE), end });
    }
  }
  return ranges.sort((left, right) => left.start - right.start);
}

export function layOut(inputs: Inputs, used: readonly Part[], lowest = USUAL_BASE): Layout {
  const loaded = merge(used).sort((left, right) => rank(left) - rank(right));
  let base = lowest;
  let end = placeAll(loaded, base);
  for (const range of absoluteRanges(inputs)) {
    if (range.end <= base || range.start >= end) continue;
    base = range.end;
    end = placeAll(loaded, base);
  }
  const debugging = merge(
    inputs.parts.filter(
      ({ section }) => section.name.startsWith('.debug_') && section.bytes && section.flags === 0,
    ),
  );
  for (const output of debugging) place(output, 0);
  return { base, end, outputs: [...loaded, ...debugging] };
}

/** The symbols that the linker itself defines. */
export function boundarySymbols({ outputs, end }: Layout): Map<string, number> {
  const symbols = new Map([['_end', end]]);
  for (const { name, address, size } of outputs.filter(({ name }) => isGathered(name))) {
    symbols.set(`__start_${name}`, address).set(`__stop_${name}`, address + size);
  }
  return symbols;
}
