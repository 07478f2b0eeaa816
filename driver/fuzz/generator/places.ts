/** Writes references to data. Every subscript is in bounds whatever the variables hold. */
import type { Bounds } from '../../../passes/languages/declarations.ts';
import { integerType, type NumberType, typeName } from '../../../passes/languages/numbers.ts';
import { plus } from './layout.ts';
import { type Item, lengthOf, type Ranged, type Scope, weight } from './scope.ts';

export interface Place {
  readonly text: string;
  readonly type: NumberType;
}

type Suits = (item: Item) => boolean;

/** A linear function of the integers whose ranges are known, with its own range. */
function linear({ random, ranged }: Scope): Ranged | undefined {
  const i = random.percent(50) ? ranged.at(-1) : random.recent(ranged);
  if (!i) return undefined;
  const j = random.recent(ranged.filter((other) => other !== i));
  const factor = random.between(2, 3);
  const range = (name: string, lower: number, upper: number): Ranged => ({ name, lower, upper });
  return random.choose([
    [8, () => i],
    [1, () => range(`-${i.name}`, -i.upper, -i.lower)],
    [1, () => range(`${factor} * ${i.name}`, factor * i.lower, factor * i.upper)],
    [1, () => j && range(`${i.name} + ${j.name}`, i.lower + j.lower, i.upper + j.upper)],
    [2, () => j && range(`${j.name} - ${i.name}`, j.lower - i.upper, j.upper - i.lower)],
  ]);
}

/** The index plus a constant that puts all its values within the bounds, if there is one. */
export function shiftedInto(
  scope: Scope,
  index: Ranged | undefined,
  { lower, upper }: Bounds,
): string | undefined {
  if (!index || Math.max(-index.lower, index.upper) > 2 ** 30) return undefined;
  const [least, most] = [lower - index.lower, upper - index.upper];
  if (least > most) return undefined;
  const asItIs = least <= 0 && most >= 0 && scope.random.percent(60);
  return plus(index.name, asItIs ? 0 : scope.random.between(least, most));
}

const linearInto = (scope: Scope, bounds: Bounds): string | undefined =>
  shiftedInto(scope, linear(scope), bounds);

function maskedInto(scope: Scope, bounds: Bounds): string | undefined {
  const source = scope.random.percent(80)
    ? place(scope, (item) => item.bounds.length === 0 && item.type.bits <= 32)
    : place(scope, (item) => item.type.bits <= 32);
  const ones = 2 ** Math.floor(Math.log2(lengthOf(bounds))) - 1;
  return source && plus(`${source.text} MASK ${ones}`, bounds.lower);
}

/** An integer expression, free of calls, whose value is within the bounds. */
export const within = (scope: Scope, bounds: Bounds): string =>
  scope.random.choose([
    [12, () => linearInto(scope, bounds) ?? linearInto(scope, bounds)],
    [2, () => maskedInto(scope, bounds)],
    [3, () => String(scope.random.between(bounds.lower, bounds.upper))],
  ]);

export const subscripted = (name: string, subscripts: readonly (string | number)[]): string =>
  subscripts.length === 0 ? name : `${name}[${subscripts.join(', ')}]`;

export const locationOf = ({ name, bounds }: Item, end: keyof Bounds = 'lower'): string =>
  `LOCATION(${subscripted(
    name,
    bounds.map((each) => each[end]),
  )})`;

/** How far apart the LOCATIONs of two neighbours are, if the profile can say. */
export function stride({ wordStep }: Scope, { bits }: NumberType): number | undefined {
  return bits === 8 && wordStep === 1 ? undefined : (wordStep * bits) / 32;
}

/** Reaches the item, or one that is declared after it, through its address (§4.5). */
function anonymous(scope: Scope, item: Item): Place | undefined {
  const step = stride(scope, item.type);
  if (!item.run || !step) return undefined;
  const isTyped = scope.extended && (item.type !== integerType || scope.random.percent(20));
  if (!isTyped && item.type !== integerType) return undefined;
  const index = within(scope, { lower: 0, upper: item.run - 1 });
  const address = `${locationOf(item)} + ${step === 1 ? '' : `${step} * `}(${index})`;
  return { text: `${isTyped ? typeName(item.type) : ''}[${address}]`, type: item.type };
}

export function placeIn(scope: Scope, item: Item): Place {
  const subscripts = (): string[] => item.bounds.map((bounds) => within(scope, bounds));
  return scope.random.choose([
    [6, () => ({ text: subscripted(item.name, subscripts()), type: item.type })],
    [weight(scope, 'anonymous', 1), () => anonymous(scope, item)],
  ]);
}

/** In a loop, arrays are favoured: they give the optimiser the most to do. */
export function place(scope: Scope, suits: Suits): Place | undefined {
  const { random } = scope;
  const suitable = scope.items.filter(suits);
  const arrays = scope.repeats > 1 ? suitable.filter(({ bounds }) => bounds.length > 0) : [];
  const item = random.recent(arrays.length > 0 && random.percent(35) ? arrays : suitable);
  return item && placeIn(scope, item);
}

/** The selector of some bits of a word, or of two words. */
export function someBits({ random }: Scope, { bits }: NumberType): string {
  const count = Math.min(bits, random.pick([1, 1, 3, 4, 7, 8, 8, 12, 16, 16, 20, 31, 32, 40]));
  const aligned = 8 * random.between(0, Math.floor((bits - count) / 8));
  return `BITS[${count}, ${random.percent(40) ? aligned : random.between(0, bits - count)}]`;
}
