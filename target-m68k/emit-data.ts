/** Writes static data as directives for the assembler. */
import type { Sort } from '../passes/framework/language.ts';
import type { Flow } from '../passes/languages/flow.ts';
import { paint } from '../passes/storage/images.ts';
import { PAGE_SIZE } from '../runtime/memory.ts';

type Datum = Sort<typeof Flow, 'datum'>;
type Static = Extract<Datum, { kind: 'Static' }>;

/** A line to write at an offset, and how many bytes it fills. */
interface Entry {
  readonly offset: number;
  size: number;
  text: string;
}

const bytesPerLine = 16;

/** A row of bytes stops short of a label, which must stand between two lines. */
function rows({ initial, shared }: Static): Entry[] {
  const labelled = new Set(shared.map(({ offset }) => offset));
  const found: Entry[] = [];
  for (const [offset, byte] of [...paint(new Map(), initial)].sort(([a], [b]) => a - b)) {
    const row = found.at(-1);
    if (
      row &&
      row.offset + row.size === offset &&
      row.size < bytesPerLine &&
      !labelled.has(offset)
    ) {
      row.size++;
      row.text += `,${byte}`;
    } else found.push({ offset, size: 1, text: `.byte ${byte}` });
  }
  return found;
}

function entries(datum: Static, symbol: (name: string) => string): Entry[] {
  const labels = datum.shared.length > 0 ? datum.shared : [{ name: datum.name, offset: 0 }];
  return [
    ...labels.map(({ name, offset }) => ({ offset, size: 0, text: `${name}:` })),
    ...rows(datum),
    ...datum.pointers.map(({ offset, to }) => ({
      offset,
      size: 4,
      text: `.long ${symbol(to.name)}+${to.offset}`,
    })),
  ].sort((a, b) => a.offset - b.offset);
}

export function emitDatum(datum: Datum, symbol: (name: string) => string): string[] {
  const { name, size } = datum;
  if (datum.kind === 'Absolute') {
    const address = datum.address >>> 0;
    const start = address - (address % PAGE_SIZE);
    return ['.section coral_absolute,"a"', `.long ${start},${address + size - start}`];
  }
  const isZero = datum.initial.length + datum.pointers.length === 0;
  const lines = [
    isZero ? `.section .bss.${name},"aw",@nobits` : `.section .data.${name},"aw"`,
    '.balign 4',
    // Every object may define COMMON data, and the linker keeps one copy.
    ...datum.shared.map((label) => `.weak ${label.name}`),
  ];
  let at = 0;
  for (const entry of entries(datum, symbol)) {
    if (entry.offset > at) lines.push(`.space ${entry.offset - at}`);
    lines.push(entry.text);
    at = entry.offset + entry.size;
  }
  return at < size ? [...lines, `.space ${size - at}`] : lines;
}
