/** The reports on where a program's cycles go: `--listing` and `--profile-cycles`. */
import { fileAndLine, lineText, outermost, position, type Span } from '../passes/framework/span.ts';
import { libraryPrefix } from '../passes/library/names.ts';
import { instructionCycles } from '../target-m68k/emulator/disassemble.ts';
import type { Linked } from './build.ts';
import { lineFinder, type Placed, placedLines, procedureFinder } from './code-map.ts';

function sourceLine(span: Span): string {
  const place = outermost(span);
  return `${fileAndLine(span)}  ${lineText(place.file, position(place).line).trim().slice(0, 120)}`;
}

function cyclesOf(placed: readonly Placed[]): string {
  if (placed.length === 0 || placed[0].text.trim().startsWith('.')) return '';
  const costs = placed.map(({ bytes }) => instructionCycles(bytes));
  const [least, most] = (['least', 'most'] as const).map((key) =>
    costs.reduce((sum, cost) => sum + cost[key], 0),
  );
  return least === most ? `${least}` : `${least}-${most}`;
}

/** Each instruction with its address and cycles, under the source line that it came from. */
export function listing(linked: Linked, withLibrary = false): string {
  const placed = linked.lines.map((): Placed[] => []);
  for (const each of placedLines(linked)) placed[each.index].push(each);
  let heading = '';
  let isHidden = false;
  const rows = linked.lines.flatMap(({ text, span }, i) => {
    if (text.startsWith('\t.section'))
      isHidden = !withLibrary && text.includes(`.text.${libraryPrefix}`);
    if (isHidden) return [];
    if (placed[i].length === 0)
      return /^\S+:$/.test(text) && placed[i + 1].length > 0
        ? `${text.startsWith('.') ? '' : '\n'}${text}`
        : [];
    const source = span?.file.name ? sourceLine(span) : heading;
    const above = source === heading ? [] : [`| ${source}`];
    heading = source;
    return [
      ...above,
      `  ${placed[i][0].address.toString(16).padStart(6, '0')} ` +
        `${cyclesOf(placed[i]).padStart(7)}  ${text.trim()}`,
    ];
  });
  return `${rows.join('\n').trimStart()}\n`;
}

function table(title: string, counts: ReadonlyMap<string, number>, total: number): string {
  const rows = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([name, cycles]) => {
      const share = `${((100 * cycles) / total).toFixed(1)}%`;
      return `${String(cycles).padStart(12)} ${share.padStart(6)}  ${name}\n`;
    });
  return `${'cycles'.padStart(12)} ${'share'.padStart(6)}  ${title}\n${rows.join('')}`;
}

/** `spent` holds the cycles of each instruction, by address. Inlined code counts for its caller. */
export function cycleProfile(linked: Linked, spent: ReadonlyMap<number, number>): string {
  const [procedureAt, lineAt] = [procedureFinder(linked), lineFinder(linked)];
  const [procedures, lines] = [new Map<string, number>(), new Map<string, number>()];
  let total = 0;
  for (const [address, cycles] of spent) {
    const [procedure, span] = [procedureAt(address), lineAt(address)?.span];
    const line = span?.file.name ? sourceLine(span) : `(in ${procedure})`;
    procedures.set(procedure, (procedures.get(procedure) ?? 0) + cycles);
    lines.set(line, (lines.get(line) ?? 0) + cycles);
    total += cycles;
  }
  return `${table('procedure', procedures, total)}\n${table('source line', lines, total)}`;
}
