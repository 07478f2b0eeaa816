/** Leads back from an address in an executable to its assembly text and its Coral source. */
import type { Line } from '../passes/framework/line.ts';
import type { Linked } from './build.ts';

export interface Placed extends Line {
  /** Its index among the program's lines of assembly. */
  readonly index: number;
  readonly address: number;
  readonly bytes: Uint8Array;
}

/**
 * The program's own instructions, in order of address. One line of a CODE statement may be several.
 */
export function placedLines({ lines, object, sectionAddresses }: Linked): Placed[] {
  if (!object) return [];
  const starts = sectionAddresses.get(object) ?? [];
  return object.lines
    .flatMap(({ line, section, offset, size }) => {
      const [start, { name, bytes }] = [starts[section], object.sections[section]];
      if (start === undefined || !bytes || !name.startsWith('.text')) return [];
      return {
        ...lines[line - 1],
        index: line - 1,
        address: start + offset,
        bytes: bytes.subarray(offset, offset + size),
      };
    })
    .sort((a, b) => a.address - b.address);
}

export function lineFinder(linked: Linked): (address: number) => Placed | undefined {
  const byAddress = new Map(placedLines(linked).map((placed) => [placed.address, placed]));
  return (address) => byAddress.get(address);
}

/** Gives the name of the procedure or routine that an address is in. */
export function procedureFinder({ symbols }: Pick<Linked, 'symbols'>): (address: number) => string {
  const sorted = symbols.toSorted((a, b) => a.address - b.address);
  return (address) => sorted.findLast((symbol) => symbol.address <= address)?.name ?? '?';
}
