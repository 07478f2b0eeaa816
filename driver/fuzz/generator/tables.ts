/** Writes table declarations (§4.4). Elements may overlap, which is one more kind of aliasing. */
import {
  integerType,
  longType,
  type NumberType,
  typeName,
} from '../../../passes/languages/numbers.ts';
import type { Declared } from './data.ts';
import { presetValue, signedNumber } from './numbers.ts';
import { type Item, type Scope, scalar } from './scope.ts';

interface Element {
  readonly item: Item;
  readonly text: string;
}

/** A LONG element continues in the word before its own, so it cannot be in the first. */
function wholeWord(scope: Scope, word: number): Element {
  const fits = ({ bits }: NumberType): boolean => bits === 32 || (bits === 64 && word > 0);
  const type = scope.random.pick(scope.types.filter(fits));
  const item = scalar(scope.fresh('e'), type, 'word');
  return { item, text: `${item.name} ${typeName(type)} ${word}` };
}

function partWord(scope: Scope, word: number): Element {
  const { random } = scope;
  const sizes = [1, 2, 3, 5, 8, 8, 11, 15, 16, 16, 17, 24, 31];
  const crosses = scope.extended && word > 0 && random.percent(30);
  const bits = crosses && scope.has('long') && random.percent(30) ? 33 : random.pick(sizes);
  const aligned = 8 * random.between(0, Math.max(0, Math.floor((32 - bits) / 8)));
  const inside = (): number => (random.percent(40) ? aligned : random.between(0, 32 - bits));
  const position = crosses ? random.between(Math.max(0, 32 - bits), 31) : inside();
  const unsigned = random.percent(50);
  const isFixed = scope.has('fixed') && bits > 2 && bits < 32 && random.percent(40);
  const fraction = random.between(-2, bits);
  const type: NumberType = isFixed
    ? { kind: 'fixed', bits: 32, total: unsigned ? bits + 1 : bits, fraction }
    : bits > 32
      ? longType
      : integerType;
  // Under --checks, few values would fit a fixed-point field.
  const item = scalar(scope.fresh('e'), type, isFixed && scope.options.checks ? 'value' : 'field');
  const scale = `${unsigned ? 'UNSIGNED' : ''}(${bits}${isFixed ? `, ${fraction}` : ''})`;
  const separator = random.pick([', ', ' BIT ']);
  return { item, text: `${item.name} ${scale} ${word}${separator}${position}` };
}

export function table(scope: Scope, preset: boolean): Declared {
  const { random } = scope;
  const [name, width, length] = [scope.fresh('t'), random.between(1, 3), random.between(4, 5)];
  const elements = random.several(2, 4, () =>
    (random.percent(25) ? wholeWord : partWord)(scope, random.between(0, width - 1)),
  );
  const entry = (): string => {
    const value = ({ item }: Element): string =>
      random.percent(10) ? '' : presetValue(scope, item.type);
    return `(${elements.map(value).join(', ')})`;
  };
  const byElement = preset && random.percent(50);
  const inside = byElement ? ` PRESET ${random.several(2, 3, entry).join(', ')}` : '';
  const words = random.several(4, Math.min(8, width * length), () => signedNumber(scope) | 1);
  const after = preset && !byElement ? ` := ${words.join(', ')}` : '';
  const list = elements.map(({ text }) => text).join('; ');
  const run = width * length;
  const whole = { ...scalar(name, integerType, 'word'), bounds: [{ lower: 0, upper: run - 1 }] };
  const bounds = [{ lower: 0, upper: length - 1 }];
  return {
    text: `TABLE ${name} [${width}, ${length}] [${list}${inside}]${after}`,
    owners: [{ ...whole, run, role: 'table' }],
    views: elements.map(({ item }) => ({ ...item, bounds, role: 'element' })),
  };
}
