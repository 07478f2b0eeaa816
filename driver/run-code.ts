/**
 * Lends the emulator to the interpreters, for CODE statements. Each statement is compiled as a
 * procedure of its own, whose parameters are its operands, and run on the interpreter's memory.
 */
import type { RunCode } from '../interp/code.ts';
import type { ProgramOf } from '../passes/framework/language.ts';
import { maker } from '../passes/framework/make.ts';
import type { Span } from '../passes/framework/span.ts';
import { collect } from '../passes/framework/walk.ts';
import type { CodeText } from '../passes/languages/declarations.ts';
import { Flow, type Operand } from '../passes/languages/flow.ts';
import { Resolved } from '../passes/languages/resolved.ts';
import { chooseAlternative } from '../passes/procedures/code-constraints.ts';
import { mustBeInMemory } from '../passes/procedures/code-operands.ts';
import type { Memory } from '../runtime/memory.ts';
import { type Host, Stop } from '../runtime/system.ts';
import { type ObjectFile, WRITABLE } from '../target-m68k/elf/object.ts';
import { runFragment } from '../target-m68k/emulator/run.ts';
import { link } from '../target-m68k/linker/link.ts';
import { selectInstructions } from '../target-m68k/passes/select-instructions.ts';
import { assembleLines, assemblyOf } from './assembly.ts';
import { CompileError } from './errors.ts';
import { planOf } from './plan.ts';
import { runPasses } from './run-passes.ts';
import { contextFor } from './translate.ts';

/** Scratch memory holds the code, then its results, and its stack at the top. */
const scratch = { usualStart: 0x7f00_0000, results: 0x8_0000, size: 0x10_0000 };
const mostSteps = 100_000_000;

const wordsIn = ({ type }: CodeText['operands'][number]): number => (type.bits === 64 ? 2 : 1);

/** What the statement's procedure is given for each word: a parameter, or an immediate as it is. */
function operandsOf(text: CodeText, words: readonly number[]): Operand[] {
  const choices = chooseAlternative(text)?.choices ?? [];
  const areImmediate = text.operands.flatMap((operand, i) => {
    if (mustBeInMemory(operand)) return [false];
    const isImmediate = choices[i] === 'immediate' && typeof operand.constant !== 'number';
    return operand.output ? [] : new Array<boolean>(wordsIn(operand)).fill(isImmediate);
  });
  return areImmediate.map((isImmediate, i) => (isImmediate ? (words[i] ?? 0) : `word.${i}`));
}

const resultCount = ({ operands }: CodeText): number =>
  operands
    .filter((each) => each.output && !mustBeInMemory(each))
    .reduce((sum, each) => sum + wordsIn(each), 0);

function compileCode(
  text: CodeText,
  operands: readonly Operand[],
  span: Span,
  start = scratch.usualStart,
): ObjectFile {
  const make = maker(Flow, () => span);
  const results = Array.from({ length: resultCount(text) }, (_, i) => `result.${i}`);
  const instructions = [
    make.Assembly({ results, text, operands }),
    ...results.map((value, i) =>
      make.Store({
        address: (start + scratch.results + 4 * i) | 0,
        value,
        bytes: 4,
        volatile: false,
      }),
    ),
  ];
  const blocks = [
    make.BasicBlock({ label: 'entry', instructions, exit: make.Return({ values: [] }) }),
  ];
  const parameters = operands.map((_, i) => `word.${i}`);
  const procedure = make.Function({
    name: 'code',
    exported: true,
    parameters,
    results: 0,
    slots: [],
    blocks,
  });
  const stage = {
    language: Flow,
    program: make.FlowProgram({ data: [], procedures: [procedure] }),
  };

  const plan = planOf({ level: 0 });
  const context = contextFor({ level: 0 });
  const backEnd = plan.slice(plan.findIndex(({ pass }) => pass === selectInstructions));
  const lines = assemblyOf(runPasses(backEnd, stage, { context }), context.settings);
  return assembleLines(lines, false);
}

/** Reports what cannot be assembled, even in a statement that a run would never reach. */
export function tryAssembling(program: ProgramOf<typeof Resolved>): void {
  const diagnostics = collect(Resolved, program, 'Code').flatMap(({ text, span }) => {
    try {
      compileCode(text, operandsOf(text, []), span);
      return [];
    } catch (thrown) {
      if (thrown instanceof CompileError) return thrown.diagnostics;
      throw thrown;
    }
  });
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
}

/** The bytes to load at the start of the scratch memory, and the address to enter. */
interface Image {
  readonly bytes: Uint8Array;
  readonly entry: number;
}

function imageOf(object: ObjectFile, span: Span, base: number): Image {
  const { executable } = link([object], { entry: 'code', base });
  const entry = executable?.symbols.find(({ name }) => name === 'code')?.address;
  const hasData = object.sections.some(({ flags, size }) => flags & WRITABLE && size > 0);
  if (executable && entry && !hasData) return { bytes: executable.elf, entry };
  const message = 'only the 68000 can run a CODE statement that names a symbol or has variables';
  throw new Stop({ kind: 'error', message, span });
}

const images = new WeakMap<CodeText, Map<string, Image>>();

function imageFor(text: CodeText, words: readonly number[], span: Span, start: number): Image {
  // Of the immediates, only an address can differ from one run of the statement to the next.
  const varies = text.operands.some(({ constant }) => constant === 'address');
  const key = `${start} ${varies ? operandsOf(text, words) : ''}`;
  const versions = images.get(text) ?? new Map<string, Image>();
  const image =
    versions.get(key) ??
    imageOf(compileCode(text, operandsOf(text, words), span, start), span, start);
  images.set(text, versions.set(key, image));
  return image;
}

/** Maps some scratch memory, clear of any ABSOLUTE data, and says where it starts. */
function mapScratch(memory: Memory): number {
  let start = scratch.usualStart;
  while (!memory.isFree(start, scratch.size)) start += scratch.size;
  memory.map(start, scratch.size);
  return start;
}

export function codeRunner(host: Host): RunCode {
  let start: number | undefined;
  return (text, words, memory, span) => {
    start ??= mapScratch(memory);
    const [results, end] = [start + scratch.results, start + scratch.size];
    const { bytes, entry } = imageFor(text, words, span, start);
    memory.writeBytes(start, bytes);
    const sp = end - 4 * (words.length + 1);
    for (const [i, word] of [end, ...words].entries()) memory.write32(sp + 4 * i, word);
    const registers = [...new Array<number>(15).fill(0), sp];
    const { ending } = runFragment(memory, {
      start: entry,
      end,
      registers,
      host,
      maxSteps: mostSteps,
    });
    if (ending) throw new Stop(ending.kind === 'error' ? { ...ending, span } : ending);
    return Array.from({ length: resultCount(text) }, (_, i) => memory.read32(results + 4 * i));
  };
}
