/** Gathers the objects to be linked, and decides which definition each global name means. */
import {
  ALLOCATED,
  type Archive,
  definedSymbols,
  type ObjectFile,
  type ObjectSymbol,
  type Section,
  undefinedSymbols,
  WRITABLE,
} from '../elf/object.ts';

/** One section of one object. Its address stays unset if the program does not use it. */
export interface Part {
  readonly unit: Unit;
  readonly section: Section;
  address?: number;
}

export interface Unit {
  readonly object: ObjectFile;
  /** By section number, with gaps for groups that an earlier object supplied. */
  readonly parts: (Part | undefined)[];
}

export interface Definition {
  readonly unit: Unit;
  readonly symbol: ObjectSymbol;
  /** Absent for an absolute symbol. */
  readonly part: Part | undefined;
}

export interface Inputs {
  readonly units: readonly Unit[];
  readonly parts: readonly Part[];
  readonly globals: ReadonlyMap<string, Definition>;
}

/** The objects, then those members of the archives that they need, directly or not. */
function chooseObjects(files: readonly (ObjectFile | Archive)[], entry: string): ObjectFile[] {
  const objects = files.flatMap((file) => ('members' in file ? [] : [file]));
  const offers = new Map<string, ObjectFile>();
  for (const member of files.flatMap((file) => ('members' in file ? file.members : []))) {
    for (const name of definedSymbols(member)) if (!offers.has(name)) offers.set(name, member);
  }
  if (offers.size === 0) return objects;
  for (const name of objects.flatMap(definedSymbols)) offers.delete(name);
  const wanted = new Set([entry, ...objects.flatMap(undefinedSymbols)]);
  // A loop over a set also visits what is added on the way.
  for (const name of wanted) {
    const member = offers.get(name);
    if (!member) continue;
    objects.push(member);
    for (const defined of definedSymbols(member)) offers.delete(defined);
    for (const needed of undefinedSymbols(member)) wanted.add(needed);
  }
  return objects;
}

function makeUnit(object: ObjectFile, groupOwners: Map<string, Unit>): Unit {
  const unit: Unit = { object, parts: [] };
  for (const section of object.sections) {
    const { group } = section;
    if (group && !groupOwners.has(group)) groupOwners.set(group, unit);
    unit.parts.push(!group || groupOwners.get(group) === unit ? { unit, section } : undefined);
  }
  return unit;
}

/** What a symbol defines in its own object, whether or not another object overrides it. */
export function ownDefinition(unit: Unit, symbol: ObjectSymbol): Definition | undefined {
  if (symbol.section === 'absolute') return { unit, symbol, part: undefined };
  const part = typeof symbol.section === 'number' ? unit.parts[symbol.section] : undefined;
  return part && { unit, symbol, part };
}

/** Gives a common symbol a section of zeros, large enough for a rival of the same name too. */
function commonDefinition(unit: Unit, own: ObjectSymbol, rival?: Definition): Definition {
  const other = rival?.symbol.section === 'common' ? rival.part?.section : undefined;
  const size = Math.max(own.size, other?.size ?? 0);
  const alignment = Math.max(own.value, other?.alignment ?? 1);
  const flags = ALLOCATED | WRITABLE;
  const section = { name: '.bss', flags, alignment, size, bytes: undefined, relocations: [] };
  return { unit, symbol: { ...own, value: 0, size }, part: { unit, section } };
}

const Strength = { weakZeros: 0, weak: 1, common: 2, strong: 3 } as const;

function strength({ symbol, part }: Definition): number {
  if (symbol.section === 'common') return Strength.common;
  if (symbol.binding !== 'weak') return Strength.strong;
  return part && !part.section.bytes ? Strength.weakZeros : Strength.weak;
}

function defineGlobals(unit: Unit, globals: Map<string, Definition>, errors: Set<string>): void {
  for (const symbol of unit.object.symbols) {
    if (symbol.binding === 'local') continue;
    const rival = globals.get(symbol.name);
    const isCommon = symbol.section === 'common';
    const own = isCommon ? commonDefinition(unit, symbol, rival) : ownDefinition(unit, symbol);
    if (!own) continue;
    const lead = rival ? strength(own) - strength(rival) : 1;
    if (lead > 0 || (lead === 0 && isCommon)) globals.set(symbol.name, own);
    else if (rival && strength(own) === Strength.strong) {
      const places = `in ${rival.unit.object.name} and in ${unit.object.name}`;
      errors.add(`'${symbol.name}' is defined twice: ${places}`);
    }
  }
}

export function gatherInputs(
  files: readonly (ObjectFile | Archive)[],
  entry: string,
  errors: Set<string>,
): Inputs {
  const groupOwners = new Map<string, Unit>();
  const units = chooseObjects(files, entry).map((object) => makeUnit(object, groupOwners));
  const globals = new Map<string, Definition>();
  for (const unit of units) defineGlobals(unit, globals, errors);
  const commons = [...globals.values()].filter(({ symbol }) => symbol.section === 'common');
  const parts = [...units.flatMap((unit) => unit.parts), ...commons.map(({ part }) => part)];
  return { units, globals, parts: parts.filter((part) => part !== undefined) };
}

/** The definition that a symbol of `unit` refers to. */
export function resolve(inputs: Inputs, unit: Unit, symbol: ObjectSymbol): Definition | undefined {
  return symbol.binding === 'local' ? ownDefinition(unit, symbol) : inputs.globals.get(symbol.name);
}

/** Absent if the definition is in a section that was dropped. */
export function addressOf({ symbol, part }: Definition): number | undefined {
  if (!part) return symbol.value;
  return part.address === undefined ? undefined : part.address + symbol.value;
}
