/** Makes separately compiled objects fit together, before the linker sees them. */
import { programIn } from '../passes/framework/pass.ts';
import { profiles } from '../passes/framework/profile.ts';
import { collect } from '../passes/framework/walk.ts';
import { Resolved } from '../passes/languages/resolved.ts';
import { mainSymbol } from '../passes/languages/routines.ts';
import { libraryPrefix } from '../passes/library/names.ts';
import {
  definedSymbols,
  type ObjectFile,
  type ObjectSymbol,
  undefinedSymbols,
} from '../target-m68k/elf/object.ts';
import { assembleLines } from './assembly.ts';
import { placelessError } from './errors.ts';
import { libraryLoader } from './library.ts';
import { disagreements, notesOf, type Spelling, spellingOf } from './object-notes.ts';
import { compileToAssembly } from './objects.ts';

const withSymbols = (
  object: ObjectFile,
  change: (symbol: ObjectSymbol) => ObjectSymbol,
): ObjectFile => ({
  ...object,
  symbols: object.symbols.map(change),
});

const callOfC = `.globl ${mainSymbol}
  ${mainSymbol}: jsr main; move.l %d0,%d1; moveq #1,%d0; trap #0`;

/** Each object that could start the program says so, and all but the best are told not to. */
function withOneStart(objects: readonly ObjectFile[], defined: ReadonlySet<string>): ObjectFile[] {
  const claims = objects.map((object) => notesOf(object)?.start ?? 0);
  const best = Math.max(...claims);
  if (best === 0 && defined.has('main'))
    return [...objects, assembleLines([{ text: callOfC }], false)];
  if (best === 0) throw placelessError(['no segment has a statement, so the program has no start']);
  const hidden = (symbol: ObjectSymbol): ObjectSymbol =>
    symbol.name === mainSymbol ? { ...symbol, binding: 'local' } : symbol;
  return objects.map((object, i) =>
    claims[i] === 0 || i === claims.indexOf(best) ? object : withSymbols(object, hidden),
  );
}

function librarySpelling(name: string): Spelling | undefined {
  const stage = libraryLoader(profiles.xgc)(name);
  const unit = stage && programIn(stage, [Resolved]);
  const procedure =
    unit && collect(Resolved, unit, 'Procedure').find((p) => p.name === libraryPrefix + name);
  return procedure && spellingOf(procedure);
}

/** Coral for a COMMON procedure called `relay` that passes its parameters on to the library. */
function relaySource(name: string, relay: string, [result, ...parameters]: Spelling): string {
  const bracketed = (items: readonly string[], between: string): string =>
    items.length > 0 ? `(${items.join(between)})` : '';
  const formals = parameters.map(
    (specifier, i) => `${specifier} p${i}${specifier === 'TABLE' ? ' [1,1] []' : ''}`,
  );
  return `EXTERNAL (${result}PROCEDURE target / "${name}" ${bracketed(parameters, ',')});
    COMMON (${result}PROCEDURE ${relay} ${bracketed(parameters, ',')});
    BEGIN ${result}PROCEDURE ${relay} ${bracketed(formals, ';')};
      ${result && 'ANSWER'} target ${bracketed(
        parameters.map((_, i) => `p${i}`),
        ',',
      )} END`;
}

/**
 * The library supplies what no object defines. Each object gets procedures of its own for that,
 * since each has its own view of their parameters and its own profile. C's view is the library's.
 */
function withLibrary(
  object: ObjectFile,
  index: number,
  defined: ReadonlySet<string>,
): ObjectFile[] {
  const notes = notesOf(object);
  const relays = new Map<string, string>();
  const extras = undefinedSymbols(object).flatMap((name) => {
    const spelling = !defined.has(name) && librarySpelling(name);
    if (!spelling || (notes && !Object.hasOwn(notes.external, name))) return [];
    const relay = `library${index}_${name}`;
    relays.set(name, relay);
    const source = relaySource(name, relay, notes?.external[name] ?? spelling);
    const set = notes && { addressing: notes.addressing, strings: notes.strings };
    const { lines } = compileToAssembly([{ name: object.name, contents: source }], {
      profile: 'xgc',
      set,
      linking: 'with-objects',
    });
    return assembleLines(lines, false);
  });
  const renamed = (symbol: ObjectSymbol): ObjectSymbol => ({
    ...symbol,
    name: relays.get(symbol.name) ?? symbol.name,
  });
  return [relays.size > 0 ? withSymbols(object, renamed) : object, ...extras];
}

export function joinObjects(objects: readonly ObjectFile[]): ObjectFile[] {
  const errors = disagreements(objects);
  if (errors.length > 0) throw placelessError(errors);
  const defined = new Set(objects.flatMap(definedSymbols));
  return withOneStart(objects, defined).flatMap((object, i) => withLibrary(object, i, defined));
}
