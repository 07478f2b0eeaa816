/**
 * Marks each access that may touch ABSOLUTE data (§9.4).
 *
 *   ABSOLUTE INTEGER status/5242880; INTEGER AT[&status]   =>   VOLATILE INTEGER AT[&status]
 *
 * Such data may be a device, which notices every read and write. If its address is ever handed on,
 * as to a LOCATION parameter, then any address that is not plainly of other data may lead to it.
 */
import type { Sort } from '../framework/language.ts';
import { definePass } from '../framework/pass.ts';
import { collect } from '../framework/walk.ts';
import { LaidOut, WithVolatile } from '../languages/procedure-steps.ts';

/** The area that an address is counted from, if that is plain to see. */
function areaOf(address: Sort<typeof WithVolatile, 'expression'>): string | undefined {
  if (address.kind === 'AddressOf') return address.name;
  return address.kind === 'Binary' && address.operator === 'add' ? areaOf(address.left) : undefined;
}

export const markVolatile = definePass('mark-volatile', LaidOut, WithVolatile, (program) => {
  const absolute = new Set<string | undefined>();
  for (const node of program.globals) {
    if (node.kind === 'Store' && node.storage.kind === 'absolute') absolute.add(node.items[0].name);
  }
  if (absolute.size === 0) return {};
  const mentions = collect(LaidOut, program, 'AddressOf').filter(({ name }) => absolute.has(name));
  const accesses = collect(LaidOut, program, 'At').filter((at) => absolute.has(areaOf(at.address)));
  const isHandedOn = mentions.length > accesses.length;
  return {
    At(at, { make }) {
      const area = areaOf(at.address);
      return (area ? absolute.has(area) : isHandedOn) ? make.Volatile(at) : at;
    },
  };
});
