// Bundles the command line and the library into dist/. One file loads far quicker than hundreds.
import { chmodSync } from 'node:fs';
import { buildSync } from 'esbuild';

const common = {
  bundle: true,
  format: 'esm',
  outdir: 'dist',
  sourcemap: 'linked',
  logLevel: 'warning',
};

buildSync({
  ...common,
  entryPoints: { coral66: 'driver/cli/launch.ts', main: 'driver/cli/main.ts' },
  platform: 'node',
  minifyWhitespace: true,
  // Commander is CommonJS, and asks for Node's modules with `require`.
  banner: {
    js: "import { createRequire as require$ } from 'node:module'; const require = require$(import.meta.url);",
  },
  define: { 'process.env.NODE_ENV': '"production"' },
});
chmodSync('dist/coral66.js', 0o755);

buildSync({
  ...common,
  entryPoints: ['driver/api.ts', 'driver/pass-api.ts'],
  packages: 'external',
  splitting: true,
  chunkNames: 'library',
});
