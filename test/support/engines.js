// Runs whole programs, on every engine. `options` are those of compile.js, and `input`.
import * as assert from 'uvu/assert';
import { interpret, run } from '../../driver/api.ts';
import { withFiles } from './compile.js';

const running = (options) => withFiles({ maxSteps: 2_000_000_000, ...options });

export const onOracle = (source, options) => interpret(source, running(options));

const engines = {
  'the oracle': onOracle,
  'the 68000': (source, options) => run(source, running(options)),
};

/** Calls `check({ stdout, stderr, status }, engine)` with what the program does on each engine. */
export function onEveryEngine(source, options, check) {
  for (const [name, engine] of Object.entries(engines)) check(engine(source, options), name);
}

/** The lines that the program prints, which must be the same on every engine. */
export function printedLines(source, options) {
  const outputs = [];
  onEveryEngine(source, options, ({ stdout, stderr, status }, engine) => {
    assert.equal({ stderr, status }, { stderr: '', status: 0 }, `on ${engine}, after ${stdout}`);
    outputs.push(stdout);
    assert.snapshot(stdout, outputs[0], `${engine} differs from the oracle`);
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
