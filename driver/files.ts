/** Turns inputs into source files, and finds the files that they include. */
import type { FindFile } from '../passes/framework/context.ts';
import type { Profile } from '../passes/framework/profile.ts';
import type { SourceFile } from '../passes/framework/span.ts';
import { decodeSource } from '../passes/text/decode.ts';
import { runtimeFiles } from '../runtime/embedded.ts';
import { placelessError, UsageError } from './errors.ts';
import type { Input, Options, Sources } from './options.ts';

const isInput = (input: Partial<Input> | undefined): boolean =>
  typeof input?.name === 'string' &&
  (typeof input.contents === 'string' || input.contents instanceof Uint8Array);

/** A caller in JavaScript has no type checker to stop it from handing over something else. */
export function inputsOf(sources: Sources): readonly Input[] {
  if (typeof sources === 'string') return [{ name: 'program.cor', contents: sources }];
  if (Array.isArray(sources) && sources.length > 0 && sources.every(isInput)) return sources;
  throw new UsageError('a program is a string, or a list of one or more { name, contents }');
}

/** Whether an input is an ELF file or an archive, and so not a source. */
export function isBinary({ contents }: Input): boolean {
  if (typeof contents === 'string') return false;
  const start = String.fromCharCode(...contents.subarray(0, 8));
  return start.startsWith('\x7fELF') || start === '!<arch>\n';
}

export function sourceFile({ name, contents }: Input): SourceFile {
  const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
  const decoded = decodeSource(name, bytes);
  if (typeof decoded === 'string') throw placelessError([decoded]);
  return decoded;
}

/** A file of runtime/, by its path there. */
export function builtInFile(path: string): SourceFile | undefined {
  const text = runtimeFiles.get(path);
  return text === undefined ? undefined : { name: path, text, builtIn: true };
}

/** The path without `.` and `..` steps, so that one file has one name. */
function normalised(path: string): string {
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..' && !['..', '', undefined].includes(steps.at(-1))) steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

const folderOf = (path: string): string => path.replace(/[^/\\]*$/, '');
const isAbsolute = (path: string): boolean => /^([/\\]|[A-Za-z]:[/\\])/.test(path);

export function fileFinder({ includeFolders = [], readFile }: Options): FindFile {
  const found = new Map<string, SourceFile | undefined>();

  function read(name: string): SourceFile | undefined {
    if (!found.has(name)) {
      const contents = readFile?.(name);
      found.set(name, contents === undefined ? undefined : sourceFile({ name, contents }));
    }
    return found.get(name);
  }

  return (name, includer) => {
    const folders = [folderOf(includer.name), ...includeFolders.map((f) => f.replace(/\/?$/, '/'))];
    for (const folder of includer.builtIn ? [] : folders) {
      const file = read(normalised(isAbsolute(name) ? name : folder + name));
      if (file) return file;
    }
    return name.endsWith('.h66') ? builtInFile(name) : undefined;
  };
}

/** The library's own finder, which tells it about the program's profile through `settings.h66`. */
export function libraryFinder(strings: Profile['strings']): FindFile {
  const text = `DEFINE counted strings "${strings === 'counted' ? 1 : 0}";\n`;
  return (name) => (name === 'settings.h66' ? { name, text, builtIn: true } : builtInFile(name));
}
