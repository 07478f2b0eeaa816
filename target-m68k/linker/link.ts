/** Joins objects into a static Linux program that holds only what its entry can reach. */
import { FileType } from '../elf/format.ts';
import {
  ALLOCATED,
  type Archive,
  LARGEST_SIZE,
  type ObjectFile,
  type ObjectSymbol,
  WRITABLE,
} from '../elf/object.ts';
import { writeFile } from '../elf/write-file.ts';
import { addressOf, gatherInputs, type Inputs, ownDefinition } from './inputs.ts';
import { boundarySymbols, type Layout, layOut, PAGE } from './layout.ts';
import { reachableParts } from './reachable.ts';
import { relocatedBytes } from './relocate.ts';

export interface LinkOptions {
  /** `_start`, unless given. */
  readonly entry?: string;
  /** Where the first byte of the file is to be loaded, if not at the usual address. */
  readonly base?: number;
}

export interface LinkedSymbol {
  readonly name: string;
  readonly address: number;
  readonly size: number;
  readonly type: ObjectSymbol['type'];
}

export interface Executable {
  readonly elf: Uint8Array;
  readonly symbols: readonly LinkedSymbol[];
  readonly textSize: number;
  /** For each object, the address of each of its sections, or `undefined` if that was dropped. */
  readonly sectionAddresses: ReadonlyMap<ObjectFile, readonly (number | undefined)[]>;
}

/** There is an executable exactly when there are no errors. */
export interface LinkResult {
  readonly executable: Executable | undefined;
  readonly errors: readonly string[];
}

const LOAD = 1;
const Access = { readAndExecute: 5, readAndWrite: 6 } as const;

/** The program headers: what Linux must load, and where. */
function segments({ base, outputs }: Layout): number[][] {
  return [false, true].flatMap((writable) => {
    const members = outputs.filter(
      ({ flags, size }) => flags & ALLOCATED && size > 0 && Boolean(flags & WRITABLE) === writable,
    );
    if (members.length === 0) return [];
    const start = writable ? members[0].address : base;
    const extent = (some: typeof members): number =>
      some.reduce((_, { address, size }) => address + size - start, 0);
    const fileSize = extent(members.filter(({ hasBytes }) => hasBytes));
    const offset = fileSize > 0 ? start - base : start % PAGE;
    const access = writable ? Access.readAndWrite : Access.readAndExecute;
    return [[LOAD, offset, start, start, fileSize, extent(members), access, PAGE]];
  });
}

/** The named symbols that survive, local ones first, with addresses for values. */
function finalSymbols({ units, globals }: Inputs, { outputs }: Layout): ObjectSymbol[] {
  const homes = new Map(outputs.flatMap(({ parts }, index) => parts.map((part) => [part, index])));
  const locals = units.flatMap((unit) =>
    unit.object.symbols
      .filter(({ binding, name, type }) => binding === 'local' && name && type !== 'file')
      .flatMap((symbol) => ownDefinition(unit, symbol) ?? []),
  );
  return [...locals, ...globals.values()].flatMap((definition): ObjectSymbol[] => {
    const value = addressOf(definition);
    const section = (definition.part && homes.get(definition.part)) ?? 'absolute';
    return value === undefined ? [] : [{ ...definition.symbol, section, value }];
  });
}

export function link(
  files: readonly (ObjectFile | Archive)[],
  { entry = '_start', base }: LinkOptions = {},
): LinkResult {
  const errors = new Set<string>();
  const failure = (): LinkResult => ({ executable: undefined, errors: [...errors] });
  const inputs = gatherInputs(files, entry, errors);
  const start = inputs.globals.get(entry);
  const layout = layOut(inputs, reachableParts(inputs, start?.part), base);
  const entryAddress = start && addressOf(start);
  if (entryAddress === undefined) errors.add(`the entry point '${entry}' is undefined`);
  if (layout.end - layout.base > LARGEST_SIZE || layout.end > 2 ** 32) {
    errors.add('the program is too large for the memory that is free');
  }
  if (entryAddress === undefined || errors.size > 0) return failure();

  const linking = { inputs, boundaries: boundarySymbols(layout), errors };
  const sections = layout.outputs.map((output) => ({
    ...output,
    offset: output.flags & ALLOCATED && output.hasBytes ? output.address - layout.base : undefined,
    bytes: output.hasBytes ? relocatedBytes(linking, output) : undefined,
  }));
  if (errors.size > 0) return failure();

  const symbols = finalSymbols(inputs, layout);
  const header = { type: FileType.executable, entry: entryAddress, segments: segments(layout) };
  const executable = {
    elf: writeFile({ ...header, sections, symbols }),
    symbols: symbols.map(({ name, value, size, type }) => ({ name, address: value, size, type })),
    textSize: sections.find(({ name }) => name === '.text')?.size ?? 0,
    sectionAddresses: new Map(
      inputs.units.map(({ object, parts }) => [object, parts.map((part) => part?.address)]),
    ),
  };
  return { executable, errors: [] };
}
