/** Loads a pass from a user's own module, in JavaScript or TypeScript. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { format } from 'node:util';
import type { AnyPass } from '../../passes/framework/pass.ts';
import * as api from '../api.ts';
import { messageOf, UsageError } from '../errors.ts';
import * as passApi from '../pass-api.ts';
import { readInput, write } from './io.ts';

const isPass = (value: unknown): value is AnyPass =>
  typeof value === 'object' &&
  value !== null &&
  'run' in value &&
  typeof value.run === 'function' &&
  'from' in value;

/** The module and all that it imports, as one script. Imports of coral66 itself are left. */
export function bundled(path: string): string {
  readInput(path);
  const esbuild: typeof import('esbuild') = createRequire(import.meta.url)('esbuild');
  try {
    const { outputFiles } = esbuild.buildSync({
      entryPoints: [resolve(path)],
      bundle: true,
      write: false,
      format: 'cjs',
      platform: 'node',
      external: ['coral66'],
      logLevel: 'silent',
    });
    return outputFiles[0].text;
  } catch (thrown) {
    throw new UsageError(`cannot load ${path}: ${messageOf(thrown)}`);
  }
}

/** What a pass logs goes to standard error at once, clear of any dump. */
const log = (...parts: unknown[]): void => write(2, `${format(...parts)}\n`);
const passConsole = { log, error: log, warn: log, info: log, debug: log };

/** A pass that tries to end the process has only failed. */
const passProcess = (): object =>
  Object.create(process, {
    exit: {
      value() {
        throw new Error('it called process.exit');
      },
    },
  });

/** The pass is the module's default export, or else any export that is a pass of this name. */
export function passIn(script: string, name: string, path: string): AnyPass {
  const ours = new Map<string, unknown>(Object.entries({ coral66: api, 'coral66/pass': passApi }));
  const require = (id: string): unknown => ours.get(id) ?? createRequire(resolve(path))(id);
  const module: { exports: Record<string, unknown> } = { exports: {} };
  try {
    const given = {
      module,
      exports: module.exports,
      require,
      console: passConsole,
      process: passProcess(),
    };
    // Only in strict mode is assigning to a frozen node an error.
    new Function(...Object.keys(given), `'use strict'; ${script}`)(...Object.values(given));
  } catch (thrown) {
    throw new UsageError(`cannot load ${path}: ${messageOf(thrown)}`);
  }
  const passes = [module.exports.default, module.exports, ...Object.values(module.exports)].filter(
    isPass,
  );
  const pass = passes.find((each) => each.name === name) ?? passes[0];
  if (!pass)
    throw new UsageError(`${path} exports no pass: see \`coral66 exercise ${name}\` for a start`);
  return pass;
}
