/**
 * Points each use of a procedure that the program declares but does not define at the library's
 * procedure of that name.
 *
 *   EXTERNAL (PROCEDURE newline) ... newline   =>   coral.newline()
 *
 * Where the declaration differs from the library's own, the use goes to a small adapter instead.
 * A declaration that nothing uses is dropped, so that a header costs only what is called.
 */
import type { Kind, Sort } from '../framework/language.ts';
import { maker } from '../framework/make.ts';
import { definePass } from '../framework/pass.ts';
import type { Span } from '../framework/span.ts';
import { collect } from '../framework/walk.ts';
import type { Signature } from '../languages/declarations.ts';
import { Resolved } from '../languages/resolved.ts';
import { adapter, fitsAsDeclared } from './adapter.ts';
import { libraryPrefix, libraryUnit } from './names.ts';
import { viewOf } from './views.ts';

type L = typeof Resolved;

/** In an object, the choice waits for the linker: another object may define the procedure. */
const mayWait = ({ parameters }: Signature, span: Span): boolean =>
  !span.file.builtIn && parameters.every(({ mode }) => !mode.endsWith('pair'));

export const bindLibrary = definePass('bind-library', Resolved, Resolved, (program, context) => {
  const used = new Set(collect(Resolved, program, 'Call', 'ProcedureActual').map(viewOf));
  const unit = context.settings.profile.addressing === 'word' ? 4 : 1;
  const linkNames = new Map<string, string>();
  const adapters: Sort<L, 'segment'>[] = [];

  function bind(declared: Kind<L, 'ImportProcedure'>): void {
    const { name, signature, span } = declared;
    if (context.settings.linking === 'object' && mayWait(signature, span)) return;
    const linkName = libraryPrefix + name;
    const library = libraryUnit(linkName, context);
    const target =
      library && collect(Resolved, library, 'Procedure').find((each) => each.name === linkName);
    if (!target) return;
    if (fitsAsDeclared(signature, target, unit)) {
      linkNames.set(viewOf(declared), linkName);
      return;
    }
    const make = maker(Resolved, () => target.span);
    const adapterName = `${linkName}.adapter${adapters.length + 1}`;
    const between = adapter(adapterName, signature, target, { make, unit, fresh: context.fresh });
    if (!between) {
      context.error(span, `the parameters of '${name}' do not suit the library's '${name}'`, {
        section: '9.3',
        notes: [{ span: target.span, message: 'the library defines it here' }],
      });
      return;
    }
    linkNames.set(viewOf(declared), adapterName);
    const body = make.Block({ declarations: [between], body: [] });
    adapters.push(make.Segment({ name: context.fresh('library'), body }));
  }

  for (const global of program.globals) {
    const isExternal = global.kind === 'ImportProcedure' && !global.common;
    if (isExternal && used.has(viewOf(global))) bind(global);
  }

  const renamed = <N extends Kind<L, 'Call' | 'ProcedureActual'>>(node: N): N => {
    const name = linkNames.get(viewOf(node));
    return name ? { ...node, name } : node;
  };
  return {
    Call: renamed,
    ProcedureActual: renamed,
    ImportProcedure: (node) => (used.has(viewOf(node)) && !linkNames.has(viewOf(node)) ? node : []),
    Program: (node) => ({ ...node, segments: [...node.segments, ...adapters] }),
  };
});
