/** The library: `import { compile, run } from 'coral66'`. The book's reference describes it. */
import { formatDiagnostic } from '../passes/framework/diagnostic.ts';
import type { Host, Outcome } from '../runtime/system.ts';
import { buildAssembly, buildExecutable, buildObject } from './build.ts';
import { diff as compare, type Verdict } from './diff.ts';
import { type DumpStyle, dump as dumpAfter } from './dump.ts';
import { complaintOf, statusOf } from './endings.ts';
import { emulate, stageAfter } from './engines.ts';
import { UsageError } from './errors.ts';
import { memoryHost } from './hosts.ts';
import { interpretStage } from './interpret.ts';
import type { Options, Sources } from './options.ts';
import { allSteps } from './plan.ts';

export type { Diagnostic } from '../passes/framework/diagnostic.ts';
export { CompileError, CompilerBug, UsageError } from './errors.ts';
export type { Input, Options, Sources } from './options.ts';
export type { Verdict };

export interface RunOptions extends Options {
  /** Standard input. */
  readonly input?: string | Uint8Array;
  readonly maxSteps?: number;
}

export interface RunResult {
  readonly stdout: string;
  /** With the cause of a run-time error, if there was one. */
  readonly stderr: string;
  readonly status: number;
}

export interface Compiled<T> {
  readonly output: T;
  readonly warnings: readonly string[];
}

/** The names of the passes, in order. */
export const passNames: readonly string[] = [...new Set(allSteps.map(({ pass }) => pass.name))];

const builders = new Map(
  Object.entries({ executable: buildExecutable, object: buildObject, assembly: buildAssembly }),
);

/** Gives a static executable, unless `emit` asks for an object or for assembly text. */
export function compile(
  sources: Sources,
  options: Options & { emit: 'assembly' },
): Compiled<string>;
export function compile(
  sources: Sources,
  options?: Options & { emit?: 'executable' | 'object' },
): Compiled<Uint8Array>;
export function compile(
  sources: Sources,
  options: Options & { emit?: string } = {},
): Compiled<string | Uint8Array> {
  const build = builders.get(options.emit ?? 'executable');
  if (!build) throw new UsageError(`emit is one of ${[...builders.keys()].join(', ')}`);
  const { output, warnings } = build(sources, options);
  return {
    output: typeof output === 'object' && 'elf' in output ? output.elf : output,
    warnings: warnings.map(formatDiagnostic),
  };
}

/** The output of a pass, as text. `pass` may also be a comma list, or `all`. */
export const dump = (sources: Sources, pass: string, options: Options & DumpStyle = {}): string =>
  dumpAfter(sources, pass, options);

function resultOf<T extends Outcome>(
  input: RunOptions['input'],
  run: (host: Host) => T,
): [RunResult, T] {
  const host = memoryHost(input);
  const outcome = run(host);
  const [stdout, stderr] = ([1, 2] as const).map((file) =>
    new TextDecoder().decode(host.written(file)),
  );
  return [
    { stdout, stderr: stderr + complaintOf(outcome.ending), status: statusOf(outcome.ending) },
    outcome,
  ];
}

/** Runs the program on the oracle; or with `after`, runs the output of that pass. */
export function interpret(
  sources: Sources,
  options: RunOptions & { after?: string } = {},
): RunResult {
  const { stage } = stageAfter(sources, options, options.after);
  return resultOf(options.input, (host) => interpretStage(stage, { ...options, host }))[0];
}

/** Compiles the program, and runs it on the emulator. */
export function run(
  sources: Sources,
  options: RunOptions = {},
): RunResult & { cycles: number; codeBytes: number } {
  const { output } = buildExecutable(sources, options);
  const [result, { cycles }] = resultOf(options.input, (host) =>
    emulate(output, { host, maxSteps: options.maxSteps }),
  );
  return { ...result, cycles, codeBytes: output.textSize };
}

/** Compares the oracle with the 68000 code; or with `eachPass`, with the output of every pass. */
export const diff = (
  sources: Sources,
  options: RunOptions & { eachPass?: boolean } = {},
): Verdict => compare(sources, options);
