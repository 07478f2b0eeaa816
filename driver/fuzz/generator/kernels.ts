/**
 * Writes the small loops over arrays in which ordinary programs spend their time. The cleverest
 * optimisations are for just these, and wholly random loops are nearly always too untidy for them.
 */
import type { Bounds } from '../../../passes/languages/declarations.ts';
import { integerType, typeName } from '../../../passes/languages/numbers.ts';
import { noted } from './blocks.ts';
import { relation, stored } from './expressions.ts';
import { idiom, simpleTest } from './idioms.ts';
import { block, governed, ifThen, plus, sequence } from './layout.ts';
import { edges, repeated, stepElement, whileStatement } from './loops.ts';
import { shiftedInto, subscripted, within } from './places.ts';
import {
  type Item,
  isVariable,
  lengthOf,
  plain,
  type Ranged,
  type Scope,
  scalar,
  withItems,
  withRanged,
} from './scope.ts';

/** A loop that is yet to be written. */
interface Walk {
  readonly outer: Scope;
  /** Its items are a variable or two, the counter, and then the elements. */
  readonly inner: Scope;
  readonly counter: Ranged;
  /** The elements of arrays that one trip is at. Each is named as if it were a variable. */
  readonly elements: readonly Item[];
}

/** An element that moves with the counter: mostly along a row, sometimes down a column. */
function elementOf(outer: Scope, array: Item, counter: Ranged): Item[] {
  const { random } = outer;
  const { name, lower, upper } = counter;
  const index = random.percent(80) ? counter : { name: `-${name}`, lower: -upper, upper: -lower };
  const moving = array.bounds.map((bounds) => shiftedInto(outer, index, bounds));
  const along = random.percent(70) ? moving.findLastIndex(Boolean) : moving.findIndex(Boolean);
  if (along < 0) return [];
  const subscripts = array.bounds.map(
    (each, i) => (i === along && moving[i]) || within(outer, each),
  );
  return [scalar(subscripted(array.name, subscripts), array.type, array.access)];
}

/** All of an array, or a number of trips that is awkward for unrolling. */
function rangeOver({ random }: Scope, bounds: Bounds): Bounds {
  const most = lengthOf(bounds);
  const trips = Math.min(
    most,
    random.pick([most, most, most, most - 1, most - 1, 1, 2, 5, 9, 12, 16]),
  );
  const lower = random.percent(85) ? bounds.lower : random.pick(edges);
  return { lower, upper: lower + trips - 1 };
}

function walkOver(outer: Scope, array: Item, name: string): Walk | undefined {
  const { random, items } = outer;
  const dimension = array.bounds[random.percent(75) ? array.bounds.length - 1 : 0];
  const counter = { name, ...rangeOver(outer, dimension) };
  const repeating = repeated(outer, lengthOf(counter));
  if (!repeating) return undefined;
  outer.steps.spent += 2 * repeating.repeats;
  // The same array twice, or an overlay or a parameter, makes the trips depend on one another.
  const arrays = items.filter(({ bounds }) => bounds.length > 0);
  const others = random.several(1, 2, () => (random.percent(30) ? array : random.pick(arrays)));
  const elements = [array, ...others].flatMap((each) => elementOf(outer, each, counter));
  const variables = items.filter((item) => item.bounds.length === 0 && isVariable(item));
  const near = [random.recent(variables) ?? [], ...variables.slice(-1)].flat();
  const inner = withItems(withRanged(plain(repeating, near), name, counter), elements);
  return { outer, inner, counter, elements };
}

function trip({ outer, inner, elements }: Walk): string {
  const { random } = inner;
  const work = (): string => idiom(inner, elements);
  const steady = plain(outer, inner.items.slice(0, -elements.length - 1));
  return random.choose([
    [10, work],
    [3, () => block([work(), work()])],
    [4, () => ifThen(simpleTest(inner), work())],
    [2, () => ifThen(simpleTest(steady), work())],
    [2, () => `${ifThen(simpleTest(steady), work())}\n${governed('ELSE', work())}`],
  ]);
}

const counting = ({ outer, counter }: Walk, body: string): string[] => [
  governed(`FOR ${counter.name} := ${stepElement(outer, counter)} DO`, body),
];

const sweep = (walk: Walk): string[] => counting(walk, trip(walk));

/** Only the trips that find something have a use for the counter. */
function scan(walk: Walk): string[] {
  const { inner, counter, elements } = walk;
  const test = simpleTest(plain(inner, elements.slice(0, 1)));
  return counting(walk, ifThen(test, `sum := sum * 3 + ${counter.name}`));
}

/** As in a sieve, the step is a variable, but one that the compiler can see to be positive. */
function stride({ outer, inner, counter, elements }: Walk): string[] {
  const { name, lower, upper } = counter;
  const step = outer.random.percent(50)
    ? `sum MASK 3 + ${outer.random.pick([1, 1, 2])}`
    : within(outer, { lower: 1, upper: 4 });
  const first = within(outer, { lower, upper: lower + 2 });
  return [
    governed(`FOR ${name} := ${first} STEP ${step} UNTIL ${upper} DO`, idiom(inner, elements)),
  ];
}

/** A loop with two ways out, and then a test of which was taken. */
function search({ outer, inner, counter, elements }: Walk): string[] {
  const { random } = outer;
  const { name, lower, upper } = counter;
  const other =
    inner.items.findLast((item) => ![name, elements[0].name].includes(item.name))?.name ?? 0;
  const test = `${elements[0].name} ${relation(outer)} ${other}`;
  const past = `${name} ${random.pick(['=', '>=', '>='])} ${upper + 1}`;
  const verdict = `IF ${past} THEN sum := sum * 3 ELSE sum := sum + ${plus(name, 1 - lower)}`;
  if (random.percent(50)) {
    const body = random.percent(25) ? [idiom(inner, elements)] : [];
    return [whileStatement(outer, counter, ` AND ${test}`, body), verdict];
  }
  const found = outer.fresh('l');
  const heading = `FOR ${name} := ${lower} STEP 1 UNTIL ${upper} DO`;
  return [governed(heading, `IF ${test} THEN GOTO ${found}`), `${found}: ${verdict}`];
}

/** Most are inside another loop, since some passes think that only such a loop is worth while. */
function nest(scope: Scope, array: Item): string[] | undefined {
  const { random } = scope;
  const [row, column] = [scope.fresh('k'), scope.fresh('k')];
  const lower = random.between(0, 1);
  const rows = { lower, upper: lower + random.between(1, 2) };
  const around = random.percent(65) && repeated(scope, lengthOf(rows));
  const walk = walkOver(around ? withRanged(around, row, rows) : scope, array, column);
  if (!walk) return undefined;
  // It takes as long to compile as several plain statements do.
  scope.room.statements -= 2;
  const loop = random.choose([
    [8, () => sweep(walk)],
    [array.type.bits === 8 ? 8 : 1, () => scan(walk)],
    [3, () => stride(walk)],
    [4, () => search(walk)],
  ]);
  if (!around) return [`INTEGER ${column}`, ...loop];
  const heading = `FOR ${row} := ${rows.lower} STEP 1 UNTIL ${rows.upper} DO`;
  return [`INTEGER ${row}, ${column}`, governed(heading, sequence(loop))];
}

/** Half have a local of their own, as the optimiser treats it otherwise than a static variable. */
export function kernel(scope: Scope): string | undefined {
  const { random } = scope;
  const arrays = scope.items.filter(({ bounds }) => bounds.length > 0);
  const bytes = arrays.filter(({ type }) => type.bits === 8);
  const array = (random.percent(40) && random.recent(bytes)) || random.recent(arrays);
  if (!array) return undefined;
  const type = random.pick([array.type, integerType]);
  const locals = random.percent(50) ? [scalar(scope.fresh('k'), type, 'word')] : [];
  const [counters, ...loop] = nest(withItems(scope, locals), array) ?? [];
  return (
    counters &&
    block([
      counters,
      ...locals.map(({ name }) => `${typeName(type)} ${name}`),
      ...locals.map(({ name }) => `${name} := ${stored(scope, type, 0)}`),
      ...loop,
      ...noted(scope, locals),
    ])
  );
}
