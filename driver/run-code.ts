/**
 * Lends the emulator to the interpreters, for CODE statements. Each statement is compiled as a
 * procedure of its own, whose parameters are its operands, and run on the interpreter's memory.
 */
import type { RunCode } from '../interp/code.ts';
import { maker } from '../passes/framework/make.ts';
import type { Span } from '../passes/framework/span.ts';
import type { CodeText } from '../passes/languages/declarations.ts';
import { Flow, type Operand } from '../passes/languages/flow.ts';
import { mustBeInMemory } from '../passes/procedures/code-operands.ts';
import { type Host, Stop } from '../runtime/system.ts';
import { runFragment } from '../target-m68k/emulator/run.ts';
import { selectInstructions } from '../target-m68k/passes/select-instructions.ts';
import { assembleLines, assemblyOf } from './assembly.ts';
import { planOf } from './plan.ts';
import { runPasses } from './run-passes.ts';
import { contextFor } from './translate.ts';

/** Memory that no interpreter uses: the code, then its results, and its stack at the top. */
const scratch = { start: 0x7f00_0000, results: 0x7f08_0000, end: 0x7f10_0000 };
const mostSteps = 100_000_000;

const wordsIn = ({ type }: CodeText['operands'][number]): number => (type.bits === 64 ? 2 : 1);

/** For each word that is handed over, whether some alternative needs it as a constant. */
const constantWords = ({ operands }: CodeText): boolean[] =>
  operands.flatMap((operand) => {
    if (mustBeInMemory(operand)) return [false];
    const isConstant = operand.constraint
      .split(',')
      .every((letters) => !/[moV<>rdagXpQU\d]/.test(letters));
    return operand.output ? [] : new Array<boolean>(wordsIn(operand)).fill(isConstant);
  });

const resultCount = ({ operands }: CodeText): number =>
  operands
    .filter((each) => each.output && !mustBeInMemory(each))
    .reduce((sum, each) => sum + wordsIn(each), 0);

function compileCode(text: CodeText, operands: readonly Operand[], span: Span): Uint8Array {
  const make = maker(Flow, () => span);
  const results = Array.from({ length: resultCount(text) }, (_, i) => `result.${i}`);
  const instructions = [
    make.Assembly({ results, text, operands }),
    ...results.map((value, i) =>
      make.Store({ address: scratch.results + 4 * i, value, bytes: 4, volatile: false }),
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
  const { sections } = assembleLines(
    assemblyOf(runPasses(backEnd, stage, { context }), context.settings),
    false,
  );
  const code = sections.find(({ name }) => name === '.text.code');
  if (code?.bytes && code.relocations.length === 0) return code.bytes;
  throw new Stop({
    kind: 'error',
    message: 'only the 68000 can run a CODE statement that names a symbol',
    span,
  });
}

const compiled = new WeakMap<CodeText, Map<string, Uint8Array>>();

export const codeRunner =
  (host: Host): RunCode =>
  (text, words, memory, span) => {
    const operands = constantWords(text).map((isConstant, i) =>
      isConstant ? words[i] : `word.${i}`,
    );
    const versions = compiled.get(text) ?? new Map<string, Uint8Array>();
    const code = versions.get(`${operands}`) ?? compileCode(text, operands, span);
    compiled.set(text, versions.set(`${operands}`, code));

    const { start, end } = scratch;
    if (!memory.isMapped(start)) memory.map(start, end - start);
    memory.writeBytes(start, code);
    const sp = end - 4 * (words.length + 1);
    for (const [i, word] of [end, ...words].entries()) memory.write32(sp + 4 * i, word);
    const registers = [...new Array<number>(15).fill(0), sp];
    const { ending } = runFragment(memory, { start, end, registers, host, maxSteps: mostSteps });
    if (ending) throw new Stop(ending.kind === 'error' ? { ...ending, span } : ending);
    return Array.from({ length: resultCount(text) }, (_, i) =>
      memory.read32(scratch.results + 4 * i),
    );
  };
