/**
 * Bundles the command line and the library into dist/. One file loads far quicker than hundreds.
 */
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { type BuildOptions, buildSync } from 'esbuild';
import { loadBundle } from '../cli/load-bundle.ts';

const common: BuildOptions = { bundle: true, format: 'esm', platform: 'node', logLevel: 'warning' };

buildSync({ ...common, entryPoints: ['driver/cli/launch.ts'], outfile: 'dist/coral66.js' });
chmodSync('dist/coral66.js', 0o755);

// The commands become one function, which `loadBundle` calls.
buildSync({
  ...common,
  stdin: {
    contents: "export * from './commands.ts'; export * from './capture.ts';",
    resolveDir: 'driver/cli',
  },
  outfile: 'dist/commands.js',
  format: 'iife',
  globalName: 'commands',
  minifyWhitespace: true,
  banner: { js: '(function (require, url) {"use strict";' },
  footer: { js: 'return commands; })' },
  define: { 'process.env.NODE_ENV': '"production"', 'import.meta.url': 'url' },
});

// V8 makes bytecode only for the functions that have run, so a program is run first.
rmSync('dist/commands.bytecode', { force: true });
const { script, commands } = loadBundle(pathToFileURL('dist/'));
for (const engine of ['m68k', 'interp']) {
  commands.capture(['run', `--engine=${engine}`, '--max-steps=9999', 'book/examples/sieve.cor']);
}
writeFileSync('dist/commands.bytecode', script.createCachedData());

buildSync({
  ...common,
  entryPoints: ['driver/api.ts', 'driver/pass-api.ts'],
  outdir: 'dist',
  packages: 'external',
  splitting: true,
  chunkNames: 'shared',
});
