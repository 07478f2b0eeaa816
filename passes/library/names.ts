/** The library's procedures have link names of their own, so that a program's names always win. */
import type { Context } from '../framework/context.ts';
import type { ProgramOf } from '../framework/language.ts';
import { programIn } from '../framework/pass.ts';
import { Resolved } from '../languages/resolved.ts';

export const libraryPrefix = 'coral.';

/** The library file that defines the procedure with this link name, resolved. */
export function libraryUnit(
  linkName: string,
  context: Context,
): ProgramOf<typeof Resolved> | undefined {
  if (!linkName.startsWith(libraryPrefix)) return undefined;
  const stage = context.loadLibrary(linkName.slice(libraryPrefix.length));
  return stage && programIn(stage, [Resolved]);
}
