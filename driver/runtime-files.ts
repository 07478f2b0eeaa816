/** Chooses the files of `runtime/assembly/` that a program needs. */
import { reachable } from '../passes/analysis/components.ts';
import { runtimeFiles } from '../runtime/embedded.ts';
import { assemble } from '../target-m68k/assembler/assemble.ts';
import type { ObjectFile } from '../target-m68k/elf/object.ts';

const textOf = (path: string): string => runtimeFiles.get(path) ?? '';

let definers: Map<string, string> | undefined;

function definerOf(symbol: string): string[] {
  definers ??= new Map(
    [...runtimeFiles.keys()]
      .filter((path) => path.endsWith('.s'))
      .flatMap((path) =>
        Array.from(textOf(path).matchAll(/^(\w+):/gm), ([, name]) => [name, path] as const),
      ),
  );
  const path = definers.get(symbol);
  return path ? [path] : [];
}

export const runtimeSymbolsIn = (text: string): string[] => [...new Set(text.match(/\b__\w+/g))];

function pathsFor(symbols: readonly string[]): string[] {
  const first = ['_start', ...symbols].flatMap(definerOf);
  return [...reachable(first, (path) => runtimeSymbolsIn(textOf(path)).flatMap(definerOf))];
}

/** The start-up code, and the routines that these symbols lead to, as text. */
export const runtimeText = (symbols: readonly string[]): string =>
  pathsFor(symbols)
    .map((path) => `\n${textOf(path)}`)
    .join('');

const assembled = new Map<string, ObjectFile>();

/** The same, as objects. */
export function runtimeObjects(symbols: readonly string[]): ObjectFile[] {
  return pathsFor(symbols).map((path) => {
    const object = assembled.get(path) ?? assemble(textOf(path), { name: path }).object;
    assembled.set(path, object);
    return object;
  });
}
