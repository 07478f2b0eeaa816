/** Writes data declarations (chapter 4). */
import type { Bounds } from '../../../passes/languages/declarations.ts';
import { byteType, integerType, typeName } from '../../../passes/languages/numbers.ts';
import { presetValue } from './numbers.ts';
import { subscripted } from './places.ts';
import { type Item, lengthOf, type Scope, scalar, weight } from './scope.ts';
import { table } from './tables.ts';

export interface Declared {
  readonly text: string;
  /** The items that own storage, and so must be given values. */
  readonly owners: readonly Item[];
  /** Other names for the same storage. */
  readonly views: readonly Item[];
}

export const itemsOf = (data: readonly Declared[]): Item[] =>
  data.flatMap(({ owners, views }) => [...owners, ...views]);

export function scalars(scope: Scope, names: readonly string[], preset: boolean): Declared {
  const type = scope.random.pick(scope.types);
  const owners = names.map((name, i) => ({ ...scalar(name, type, 'word'), run: names.length - i }));
  const values = preset ? ` := ${names.map(() => presetValue(scope, type)).join(', ')}` : '';
  return { text: `${typeName(type)} ${names.join(', ')}${values}`, owners, views: [] };
}

/** Every array holds these subscripts, so one array parameter can take many shapes. */
export const commonBounds: Bounds = { lower: 1, upper: 3 };

function boundsFor(scope: Scope, preset: boolean): Bounds[] {
  const { random } = scope;
  const upTo = (most: number, least = commonBounds.upper): Bounds => ({
    lower: random.pick([0, 0, 0, 1, 1, -2]),
    upper: random.between(least, most),
  });
  // A loop of a few trips is written out in full, so the other loop passes need longer rows.
  const isLong = preset && scope.has('kernels') && random.percent(70);
  if (scope.has('matrices') && random.percent(55)) return [upTo(3), isLong ? upTo(11, 8) : upTo(5)];
  return [isLong ? upTo(23, 9) : upTo(random.pick([7, 9, 18]))];
}

const boundsText = (bounds: readonly Bounds[]): string =>
  `[${bounds.map(({ lower, upper }) => `${lower}:${upper}`).join(', ')}]`;

export const countOf = (bounds: readonly Bounds[]): number =>
  bounds.reduce((count, each) => count * lengthOf(each), 1);

function arrays(scope: Scope, preset: boolean, type = scope.random.pick(scope.types)): Declared {
  const { random } = scope;
  const bounds = boundsFor(scope, preset);
  const names = random.several(1, preset && random.percent(30) ? 2 : 1, () => scope.fresh('a'));
  const count = countOf(bounds);
  const owners = names.map((name, i) => ({
    ...scalar(name, type, 'word'),
    bounds,
    run: count * (names.length - i),
  }));
  const given = Math.min(count * names.length, 12);
  const values = random.several(given - 1, given, () => presetValue(scope, type));
  if (type.bits === 8 && random.percent(30)) values.splice(0, 2, '"Az"');
  else if (random.percent(15)) values.splice(0, 2, `(${values[0]}, ${values[1]})`);
  const presets = preset ? ` := ${values.join(', ')}` : '';
  const text = `${typeName(type)} ARRAY ${names.join(', ')}${boundsText(bounds)}${presets}`;
  return { text, owners, views: [] };
}

/**
 * An array whose offsets do not fit in 16 bits. The program uses only its last few elements, so
 * those are all that the item's bounds cover.
 */
function largeArray(scope: Scope): Declared {
  const { random } = scope;
  const [name, type] = [scope.fresh('a'), random.pick(scope.types)];
  const lower = random.pick([2 ** 18 / type.bits, 2 ** 19 / type.bits, 9000, 40000]) - 3;
  const isMatrix = random.percent(30);
  const used = isMatrix
    ? [
        { lower: 100, upper: 102 },
        { lower: 126, upper: 129 },
      ]
    : [{ lower, upper: lower + 6 }];
  const declared = used.map(({ upper }) => ({ lower: 0, upper }));
  const owner = { ...scalar(name, type, 'word'), bounds: used, run: isMatrix ? undefined : 7 };
  const text = `${typeName(type)} ARRAY ${name}${boundsText(declared)}`;
  return { text, owners: [owner], views: [] };
}

/** Another view, of any type, that stays inside the storage of one of the items. */
function overlay(scope: Scope, items: readonly Item[]): Declared | undefined {
  const { random } = scope;
  const base = random.recent(items.filter(({ type, bounds }) => type.bits > 8 && !bounds[1]));
  if (!base?.run) return undefined;
  const skipped = base.bounds.map(() => random.between(0, 1));
  const first = base.bounds.map((each) => each.lower + skipped[0]);
  const heading = `OVERLAY ${subscripted(base.name, first)} WITH`;
  const fields = scope.has('tables') ? table(scope, false) : undefined;
  if (fields && countOf(fields.owners[0].bounds) < base.run) {
    return { text: `${heading} ${fields.text}`, owners: [], views: itemsOf([fields]) };
  }
  const type = random.pick(scope.types);
  const room = Math.floor(((base.run - (skipped[0] ?? 0)) * base.type.bits) / type.bits);
  if (room < 1) return undefined;
  const lower = random.between(0, 1);
  const run = room >= 4 ? Math.min(room, 12) : 1;
  const bounds = run > 1 ? [{ lower, upper: lower + run - 1 }] : [];
  const view = { ...scalar(scope.fresh('o'), type, 'word'), bounds, run };
  const shape = run > 1 ? `ARRAY ${view.name}${boundsText(bounds)}` : view.name;
  return { text: `${heading} ${typeName(type)} ${shape}`, owners: [], views: [view] };
}

function withOverlay(scope: Scope, data: readonly Declared[], percent: number): Declared[] {
  const owners = data.flatMap((each) => each.owners);
  const extra = scope.has('overlays') && scope.random.percent(percent) && overlay(scope, owners);
  return extra ? [...data, extra] : [...data];
}

const freshNames = (scope: Scope, most: number): string[] =>
  scope.random.several(1, scope.has('pressure') ? 5 : most, () => scope.fresh('x'));

/** Some data of any kind. Only static data may be preset. */
export function someData(scope: Scope, count: number, preset: boolean): Declared[] {
  const declared = scope.random.several(count, count, () =>
    scope.random.choose([
      [preset ? 4 : 12, () => scalars(scope, freshNames(scope, 2), preset)],
      [weight(scope, 'arrays', preset ? 4 : 2), () => arrays(scope, preset)],
      [weight(scope, 'large', 3), () => largeArray(scope)],
      [weight(scope, 'tables', 1), () => table(scope, preset)],
    ]),
  );
  return withOverlay(scope, declared, 40);
}

/** The data of the main segment has something for each feature to work on. */
export function mainData(scope: Scope): Declared[] {
  const declared = [
    ...scope.random.several(1, 2, () => scalars(scope, freshNames(scope, 3), true)),
    ...(scope.has('arrays') ? scope.random.several(1, 2, () => arrays(scope, true)) : []),
    ...(scope.has('kernels')
      ? [arrays(scope, true, scope.has('bytes') ? byteType : integerType)]
      : []),
    ...(scope.has('large') ? [largeArray(scope)] : []),
    ...(scope.has('tables') ? [table(scope, true)] : []),
  ];
  return withOverlay(scope, declared, 95);
}

/** An array at a fixed address, and a variable that is one of its elements (§9.4). */
export function absoluteData(scope: Scope): Declared {
  const address = scope.random.pick([0x50_0000, 0x60_0100]);
  const bounds = [{ lower: 0, upper: 3 }];
  const array = { ...scalar(scope.fresh('a'), integerType, 'word'), bounds, run: 4 };
  const cell = scalar(scope.fresh('x'), integerType, 'word');
  const first = `INTEGER ARRAY ${array.name}/${address} ${boundsText(bounds)}`;
  const text = `ABSOLUTE (${first}; INTEGER ${cell.name}/${address + 8})`;
  return { text, owners: [array], views: [cell] };
}
