/**
 * Adds the library procedures that the program can reach, as further segments.
 *
 *   coral.newline()   =>   coral.newline() ... PROCEDURE coral.newline; ...
 *
 * The library is Coral, so from here on it is compiled and optimised with the rest. A procedure
 * that is never reached is not even read. Dumps leave the library out, unless asked for it.
 */
import type { ProgramOf, Sort } from '../framework/language.ts';
import { defineTranslation } from '../framework/pass.ts';
import { collect } from '../framework/walk.ts';
import { Resolved } from '../languages/resolved.ts';
import { libraryUnit } from './names.ts';

type Program = ProgramOf<typeof Resolved>;
type Declaration = Sort<typeof Resolved, 'declaration'>;

const nameOf = (global: Declaration): string =>
  global.kind === 'Data' ? global.items[0].name : global.name;

/** Library files repeat the COMMON that they share, and specify one another's procedures. */
const isNeeded = (global: Declaration): boolean =>
  global.kind !== 'ImportProcedure' || !global.common;

export const linkLibrary = defineTranslation(
  'link-library',
  Resolved,
  Resolved,
  (program, context) => {
    const units = new Set<Program>([program]);
    // A Set's iterator reaches what is added on the way, so this follows calls to any depth.
    for (const unit of units) {
      for (const { name } of collect(Resolved, unit, 'Call', 'ProcedureActual')) {
        const callee = libraryUnit(name, context);
        if (callee) units.add(callee);
      }
    }
    const library = [...units].slice(1);
    if (library.length === 0) return program;
    const globals = [...program.globals, ...library.flatMap((u) => u.globals.filter(isNeeded))];
    return {
      ...program,
      globals: [...new Map(globals.map((global) => [nameOf(global), global])).values()],
      segments: [...units].flatMap((unit) => unit.segments),
    };
  },
);
