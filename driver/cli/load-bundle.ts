/**
 * Loads the bundled command line. The build saves V8's bytecode for it, which spares each run the
 * parsing of a megabyte. Under another version of Node, that is refused and the text is parsed.
 */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

export interface Bundle {
  readonly script: Script;
  readonly commands: typeof import('./capture.ts') & typeof import('./commands.ts');
}

export function loadBundle(folder: URL): Bundle {
  const [source, bytecode] = ['commands.js', 'commands.bytecode'].map(
    (name) => new URL(name, folder),
  );
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(readFileSync(source, 'utf8'), {
    filename: fileURLToPath(source),
    cachedData,
  });
  return { script, commands: script.runInThisContext()(createRequire(source), source.href) };
}
