/** Writes the last 68000 language as text for the assembler, ours or GNU's. */
import type { Settings } from '../passes/framework/context.ts';
import type { Sort } from '../passes/framework/language.ts';
import type { Line } from '../passes/framework/line.ts';
import { fileAndLine, outermost, position, type Span } from '../passes/framework/span.ts';
import type { Linear } from '../passes/languages/m68k.ts';
import { failures } from '../passes/languages/operators.ts';
import { failSymbol } from '../passes/languages/routines.ts';
import { templateLines } from '../passes/printers/code.ts';
import { showBytes } from '../passes/printers/literals.ts';
import { type Naming, showStep } from '../passes/printers/m68k.ts';
import { emitDatum } from './emit-data.ts';

type L = typeof Linear;

const quoted = (text: string): string => showBytes([...new TextEncoder().encode(text)]);

/** The table holds the distance from its own start to each label. */
function jumpTable(
  exit: Extract<Sort<L, 'exit'>, { kind: 'Case' }>,
  table: string,
  naming: Naming,
): string[] {
  const index = `%${exit.index}`;
  const [scale, size, entry] =
    exit.reach === 'far'
      ? [`lsl.l #2,${index}`, 'l', '.long']
      : [`add.w ${index},${index}`, 'w', '.word'];
  return [
    scale,
    `move.${size} ${table}(%pc,${index}.${size}),${index}`,
    `jmp ${table}(%pc,${index}.${size})`,
    `${table}:`,
    ...exit.targets.map((target) => `${entry} ${naming.label(target)}-${table}`),
  ];
}

/** Gives the `.file` and `.loc` lines that tell a debugger where each instruction came from. */
function locator(): (span: Span) => string[] {
  const files = new Map<string, number>();
  let last = '';
  return (span) => {
    const place = outermost(span);
    const { name } = place.file;
    if (name === '') return [];
    const declaration = files.has(name) ? [] : [`.file ${files.size + 1} ${quoted(name)}`];
    if (!files.has(name)) files.set(name, files.size + 1);
    const location = `.loc ${files.get(name)} ${position(place).line}`;
    const isNew = location !== last;
    last = location;
    return isNew ? [...declaration, location] : [];
  };
}

export function emitAssembly({ data, procedures }: Sort<L, 'program'>, settings: Settings): Line[] {
  const lines: Line[] = [];
  const put = (texts: readonly string[], span?: Span, templates?: readonly string[]): void => {
    for (const [i, text] of texts.entries()) {
      lines.push({ text: /^\S*:/.test(text) ? text : `\t${text}`, span, template: templates?.[i] });
    }
  };
  // Shared data is reached by its first link name, so that every object gets the same copy.
  const linkNames = new Map(
    data.flatMap((datum) => {
      const [first] = datum.kind === 'Static' ? datum.shared : [];
      return first
        ? [[datum.name, first.offset ? `${first.name}-${first.offset}` : first.name]]
        : [];
    }),
  );
  const symbol = (name: string): string => linkNames.get(name) ?? name;
  const messages = new Map<string, string>();

  function fail({ failure, span }: Extract<Sort<L, 'exit'>, { kind: 'Fail' }>): string[] {
    const message = `${fileAndLine(span)}: run-time error: ${failures[failure]}\n`;
    if (!messages.has(message)) messages.set(message, `.Lmessage${messages.size + 1}`);
    return [`lea ${messages.get(message)},%a0`, `jmp ${failSymbol}`];
  }

  const locate = settings.debug ? locator() : () => [];
  for (const [n, { name, exported, blocks }] of procedures.entries()) {
    const naming: Naming = { symbol, label: (label) => `.L${n}.${label}` };
    lines.push({ text: '' });
    const section = `.section .text.${name},"ax"`;
    put([section, '.balign 2', ...(exported ? [`.globl ${name}`] : [])]);
    put([`.type ${name},@function`, `${name}:`]);
    for (const [i, { label, instructions, exit }] of blocks.entries()) {
      if (i > 0) put([`${naming.label(label)}:`]);
      for (const step of [...instructions, exit]) {
        const texts =
          step.kind === 'Case'
            ? jumpTable(step, `${naming.label(label)}.table`, naming)
            : step.kind === 'Fail'
              ? fail(step)
              : showStep(step, naming);
        if (texts.length > 0) put(locate(step.span));
        if (step.kind === 'Code') {
          // To a programmer, `.text` means the section that this procedure is in.
          const own = texts.map((text) => (text === '.text' ? section : text));
          put(own, step.span, templateLines(step.text));
        } else put(texts, step.span);
      }
    }
    put([`.size ${name},.-${name}`]);
  }

  for (const datum of data) {
    lines.push({ text: '' });
    put(emitDatum(datum, symbol));
  }
  if (messages.size > 0) put(['.section .rodata.messages,"a"']);
  for (const [message, label] of messages) put([`${label}:`, `.asciz ${quoted(message)}`]);
  put(['.section .note.GNU-stack,"",@progbits']);
  return lines;
}
