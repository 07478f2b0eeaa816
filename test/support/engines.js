// Runs whole programs, on every engine. `options` are those of compile.js, and `input`.
import * as assert from 'uvu/assert';
import { memoryHost } from '../../driver/hosts.ts';
import { interpretStage, oraclePass, runnable } from '../../driver/interpret.ts';
import { translate } from '../../driver/translate.ts';
import { fileAndLine } from '../../passes/framework/span.ts';
import { withFiles } from './compile.js';

const MOST_STEPS = 50_000_000;
const text = (bytes) => new TextDecoder().decode(bytes);

export function onOracle(source, { input, ...options } = {}) {
  const request = withFiles(options);
  const { stage } = translate(source, { ...request, until: oraclePass });
  const host = memoryHost(input);
  const running = { host, checks: options.checks, maxSteps: MOST_STEPS };
  const { ending } = interpretStage(runnable(stage, oraclePass, request), running);
  const line = ending.span && fileAndLine(ending.span).split(':').at(-1);
  const stopped =
    ending.kind === 'exit' ? '' : `${line ? `${line}: ` : ''}${ending.kind}: ${ending.message}`;
  return {
    output: text(host.written(1)),
    errors: text(host.written(2)),
    status: ending.status,
    stopped,
  };
}

const engines = { oracle: onOracle };

/** Calls `check(result, engine)` with what the program does on each engine. */
export function onEveryEngine(source, options, check) {
  for (const [name, engine] of Object.entries(engines)) check(engine(source, options), name);
}

/** The lines that the program prints, which must be the same on every engine. */
export function printedLines(source, options) {
  const outputs = [];
  onEveryEngine(source, options, ({ output, stopped, status }, engine) => {
    assert.equal({ stopped, status }, { stopped: '', status: 0 }, `on ${engine}, after ${output}`);
    outputs.push(output);
    assert.snapshot(output, outputs[0], `${engine} differs from the oracle`);
  });
  return outputs[0].replace(/\n$/, '').split('\n');
}

/** Lets a program write `show (x)` to print a number and a space. */
export const prelude =
  'LIBRARY (stdio); DEFINE show(shown) "BEGIN print (shown); print char (32) END";';

/** Asserts what the program prints after the prelude. Spaces that end a line do not count. */
export function assertPrints(source, expected, options) {
  const lines = printedLines(`${prelude} ${source}`, options).map((line) => line.trimEnd());
  assert.snapshot(lines.join('\n'), expected);
}

/** Declares a test for each row: its name, a program, what that prints, and any options. */
export function testPrograms(test, rows) {
  for (const [name, ...rest] of rows) test(name, () => assertPrints(...rest));
}
