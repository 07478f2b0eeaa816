/** Finds the sections that the program can reach from its entry. All others are dropped. */
import { ALLOCATED } from '../elf/object.ts';
import { type Inputs, type Part, resolve } from './inputs.ts';

/** Sections named like C identifiers are gathered between `__start_NAME` and `__stop_NAME`. */
export function isGathered(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}

export function groupParts(
  parts: readonly Part[],
  nameOf: (part: Part) => string,
): Map<string, Part[]> {
  const groups = new Map<string, Part[]>();
  for (const part of parts) {
    const name = nameOf(part);
    const group = groups.get(name);
    if (group) group.push(part);
    else groups.set(name, [part]);
  }
  return groups;
}

/** The parts to load, in the order of the input. */
export function reachableParts(inputs: Inputs, entry: Part | undefined): Part[] {
  const loadable = inputs.parts.filter(({ section }) => section.flags & ALLOCATED);
  const gathered = groupParts(
    loadable.filter(({ section }) => isGathered(section.name)),
    ({ section }) => section.name,
  );
  const reached = new Set(entry ? [entry] : []);
  for (const { unit, section } of reached) {
    for (const relocation of section.relocations) {
      const symbol = unit.object.symbols[relocation.symbol];
      const definition = resolve(inputs, unit, symbol);
      if (definition?.part) reached.add(definition.part);
      const bounded = definition ? undefined : /^__(?:start|stop)_(.*)/.exec(symbol.name)?.[1];
      if (!bounded) continue;
      for (const part of gathered.get(bounded) ?? []) reached.add(part);
      gathered.delete(bounded);
    }
  }
  return loadable.filter((part) => reached.has(part));
}
