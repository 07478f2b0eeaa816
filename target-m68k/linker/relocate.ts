/** Copies sections into the program, and fills in the addresses that they refer to. */
import { store } from '../elf/bytes.ts';
import { ALLOCATED, type Relocation } from '../elf/object.ts';
import { fits, relocationField } from '../elf/relocations.ts';
import { addressOf, type Inputs, type Part, resolve } from './inputs.ts';
import type { Output } from './layout.ts';

export interface Linking {
  readonly inputs: Inputs;
  readonly boundaries: ReadonlyMap<string, number>;
  readonly errors: Set<string>;
}

const NO_RELOCATION = 0;

function targetName({ unit: { object } }: Part, relocation: Relocation): string {
  const { name, section } = object.symbols[relocation.symbol];
  return name || (typeof section === 'number' ? object.sections[section].name : '');
}

function targetAddress(linking: Linking, { unit }: Part, index: number): number | undefined {
  const symbol = unit.object.symbols[index];
  const definition = resolve(linking.inputs, unit, symbol);
  if (definition) return addressOf(definition);
  return linking.boundaries.get(symbol.name) ?? (symbol.binding === 'weak' ? 0 : undefined);
}

/** Returns what is wrong, if anything. `bytes` is the part's own stretch of the output. */
function apply(
  linking: Linking,
  part: Part,
  bytes: Uint8Array,
  relocation: Relocation,
): string | undefined {
  const { offset, type, symbol, addend } = relocation;
  const field = relocationField(type);
  if (!field) {
    return `needs relocation type ${type}, which is not supported (compile without -fPIC or TLS)`;
  }
  if (offset + field.size > bytes.length) return 'is relocated outside the section';
  const target = targetAddress(linking, part, symbol);
  if (target === undefined) {
    if (part.section.flags & ALLOCATED) return 'is undefined';
    // Debuggers take address 0 for dropped code, but two zeros would end a list of ranges.
    store(bytes, offset, field.size, /^\.debug_(ranges|loc)$/.test(part.section.name) ? 1 : 0);
    return undefined;
  }
  const value = (target + addend - (field.relative ? (part.address ?? 0) + offset : 0)) | 0;
  store(bytes, offset, field.size, value);
  if (fits(value, field.size, field.relative)) return undefined;
  return `is out of range: ${value} does not fit in ${8 * field.size} bits`;
}

export function relocatedBytes(linking: Linking, output: Output): Uint8Array {
  const bytes = new Uint8Array(output.size);
  for (const part of output.parts) {
    const { section, unit, address = 0 } = part;
    if (!section.bytes) continue;
    const start = address - output.address;
    const own = bytes.subarray(start, start + section.size);
    own.set(section.bytes);
    for (const relocation of section.relocations) {
      if (relocation.type === NO_RELOCATION) continue;
      const problem = apply(linking, part, own, relocation);
      if (!problem) continue;
      const name = targetName(part, relocation);
      linking.errors.add(`${unit.object.name}: '${name}', used in ${section.name}, ${problem}`);
    }
  }
  return bytes;
}
