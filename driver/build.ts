/** Makes what the command line writes: assembly text, an object or an executable. */
import type { Diagnostic } from '../passes/framework/diagnostic.ts';
import { type Line, linesToText } from '../passes/framework/line.ts';
import { nowhere } from '../passes/framework/span.ts';
import { collect } from '../passes/framework/walk.ts';
import { Resolved } from '../passes/languages/resolved.ts';
import {
  type Archive,
  definedSymbols,
  type ObjectFile,
  undefinedSymbols,
} from '../target-m68k/elf/object.ts';
import { readObjectOrArchive } from '../target-m68k/elf/read-archive.ts';
import { BadObject } from '../target-m68k/elf/read-object.ts';
import { writeObject } from '../target-m68k/elf/write-object.ts';
import { type Executable, link } from '../target-m68k/linker/link.ts';
import { assembleLines } from './assembly.ts';
import { CompileError, placelessError } from './errors.ts';
import { inputsOf, isBinary } from './files.ts';
import { joinObjects } from './join-objects.ts';
import { type Compiled, compileToAssembly } from './objects.ts';
import type { Input, Sources } from './options.ts';
import { runtimeObjects, runtimeSymbolsIn, runtimeText } from './runtime-files.ts';
import type { Request } from './translate.ts';

export interface Built<T> {
  readonly output: T;
  readonly warnings: readonly Diagnostic[];
}

/** For a whole program, the text needs nothing else: the run-time's part is added to it. */
export function buildAssembly(sources: Sources, request: Request): Built<string> {
  const { lines, warnings } = compileToAssembly(sources, request);
  // Our assembler knows no 68881, so it cannot check such text for GNU's.
  if (!request.fpu) assembleLines(lines, false);
  const text = linesToText(lines);
  return {
    output: request.linking === 'object' ? text : text + runtimeText(runtimeSymbolsIn(text)),
    warnings,
  };
}

export function buildObject(sources: Sources, request: Request): Built<Uint8Array> {
  const { lines, warnings } = compileToAssembly(sources, { ...request, linking: 'object' });
  return { output: writeObject(assembleLines(lines, request.debug ?? false)), warnings };
}

function readBinary({ name, contents }: Input): ObjectFile | Archive {
  try {
    return readObjectOrArchive(typeof contents === 'string' ? new Uint8Array() : contents, name);
  } catch (thrown) {
    if (thrown instanceof BadObject) throw placelessError([thrown.message]);
    throw thrown;
  }
}

/** A linker's error about a name is shown where the program declares it, or CODE uses it. */
function linkError(errors: readonly string[], { resolved }: Partial<Compiled> = {}): CompileError {
  const mentions = resolved
    ? collect(Resolved, resolved, 'ImportProcedure', 'ImportPlace', 'Data', 'Code')
    : [];
  return new CompileError(
    errors.map((message) => {
      const name = /'(.*?)'/.exec(message)?.[1];
      const node = mentions.find((each) =>
        each.kind === 'Code'
          ? name && each.text.template.split(/[^\w$.]+/).includes(name)
          : name === (each.kind === 'Data' ? each.items[0].name : each.name),
      );
      if (!node) return { severity: 'error', span: nowhere, message };
      const plain = message.endsWith('is undefined') && {
        message: `'${name}' is undefined: no source, object or library that was given has it`,
      };
      return { severity: 'error', span: node.span, message, section: '9.3', ...plain };
    }),
  );
}

export interface Linked extends Executable {
  /** The assembly text of the sources, and the object that it made, if there were sources. */
  readonly lines: readonly Line[];
  readonly object: ObjectFile | undefined;
}

export function buildExecutable(sources: Sources, request: Request): Built<Linked> {
  const inputs = inputsOf(sources);
  const binaries = new Map(inputs.filter(isBinary).map((input) => [input, readBinary(input)]));
  const given = [...binaries.values()].filter((each) => 'symbols' in each);
  const archives = [...binaries.values()].filter((each) => 'members' in each);
  const firstSource = inputs.find((input) => !binaries.has(input));
  const linking = binaries.size > 0 ? 'with-objects' : 'whole';
  const compiled =
    firstSource &&
    compileToAssembly(sources, {
      ...request,
      linking,
      definedElsewhere: new Set(given.flatMap(definedSymbols)),
    });
  const own = compiled && assembleLines(compiled.lines, request.debug ?? false, firstSource.name);

  const inOrder = inputs
    .flatMap((input) => (input === firstSource ? own : binaries.get(input)) ?? [])
    .filter((each) => 'symbols' in each);
  const objects = linking === 'whole' ? inOrder : joinObjects(inOrder);
  const defined = new Set(objects.flatMap(definedSymbols));
  const needed = [...objects, ...archives.flatMap(({ members }) => members)]
    .flatMap(undefinedSymbols)
    .filter((name) => !defined.has(name));
  const { executable, errors } = link([...objects, ...runtimeObjects(needed), ...archives]);
  if (!executable) throw linkError(errors, compiled);
  const object = objects.find(({ sections }) => sections === own?.sections);
  return {
    output: { ...executable, lines: compiled?.lines ?? [], object },
    warnings: compiled?.warnings ?? [],
  };
}
