/** Writes static data as directives for the assembler. */
import type { Sort } from '../passes/framework/language.ts';
import type { Flow } from '../passes/languages/flow.ts';
import { chunksOf, paint } from '../passes/storage/images.ts';
import { PAGE_SIZE } from '../runtime/memory.ts';

type Datum = Sort<typeof Flow, 'datum'>;

/** Something to write at an offset, and how many bytes it fills. */
type Entry = readonly [offset: number, size: number, ...lines: string[]];

const bytesPerLine = 16;

function entries(
  datum: Extract<Datum, { kind: 'Static' }>,
  symbol: (name: string) => string,
): Entry[] {
  const names = datum.shared.map(
    ({ name, offset }) => `.set ${name},.Ldata.${datum.name}+${offset}`,
  );
  const rows = chunksOf(paint(new Map(), datum.initial)).flatMap(({ offset, bytes }) =>
    Array.from({ length: Math.ceil(bytes.length / bytesPerLine) }, (_, n) => {
      const from = n * bytesPerLine;
      return [offset + from, bytes.slice(from, from + bytesPerLine)] as const;
    }),
  );
  const filled = [
    ...rows.map(([offset, row]): Entry => [offset, row.length, `.byte ${row.join(',')}`]),
    ...datum.pointers.map(
      ({ offset, to }): Entry => [offset, 4, `.long ${symbol(to.name)}+${to.offset}`],
    ),
  ];
  return [...filled.sort(([a], [b]) => a - b), [datum.size, 0, ...names]];
}

export function emitDatum(datum: Datum, symbol: (name: string) => string): string[] {
  const { name, size } = datum;
  if (datum.kind === 'Absolute') {
    const start = (datum.address >>> 0) - ((datum.address >>> 0) % PAGE_SIZE);
    return [
      '.section coral_absolute,"a"',
      `.long ${start},${(datum.address >>> 0) + size - start}`,
    ];
  }
  const isZero = datum.initial.length + datum.pointers.length === 0;
  const lines = [
    isZero ? `.section .bss.${name},"aw",@nobits` : `.section .data.${name},"aw"`,
    '.balign 4',
    ...datum.shared.map((label) => `.weak ${label.name}`),
    datum.shared.length > 0 ? `.Ldata.${name}:` : `${name}:`,
  ];
  let at = 0;
  for (const [offset, length, ...texts] of entries(datum, symbol)) {
    if (offset > at) lines.push(`.space ${offset - at}`);
    for (const text of texts) lines.push(text);
    at = offset + length;
  }
  return lines;
}
