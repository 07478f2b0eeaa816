/**
 * Writes loops. Each has a variable that its body cannot assign to, so it ends, and so the body
 * can use the variable's range to keep subscripts in bounds.
 */
import type { Bounds } from '../../../passes/languages/declarations.ts';
import { type NumberType, typeName } from '../../../passes/languages/numbers.ts';
import { condition } from './expressions.ts';
import { block, governed, ifThen, plus, sequence } from './layout.ts';
import { locationOf, stride, within } from './places.ts';
import {
  type Item,
  isInteger,
  lengthOf,
  type Ranged,
  type Scope,
  scalar,
  weight,
  withItems,
  withRanged,
  withValue,
} from './scope.ts';
import { statements } from './statements.ts';

const mostRepeats = 80;

/** The scope of a loop's body, unless that would run too often. */
export function repeated(scope: Scope, times: number): Scope | undefined {
  const repeats = scope.repeats * times;
  const isTooMuch = repeats > mostRepeats || scope.steps.spent + repeats > scope.steps.allowed;
  return isTooMuch ? undefined : { ...scope, repeats };
}

const loopBody = (scope: Scope, nesting: number): string[] =>
  statements(scope, scope.random.pick([1, 1, 2, 2, 3]), nesting - 1);

/** A short range that starts at one of these crosses the edge of a byte or of a half word. */
export const edges = [124, 253, 32764, -32771, 65532];

/** Mostly the bounds of an array, or nearly; sometimes a range across the edge of a width. */
function rangeFor({ random, items }: Scope): Bounds {
  const bounds = random.recent(items.flatMap((item) => item.bounds));
  if (bounds && random.percent(80)) {
    const trimmed = (): number => Number(random.percent(25));
    return { lower: bounds.lower + trimmed(), upper: bounds.upper - trimmed() };
  }
  const lower = random.pick(
    random.percent(65) ? [0, 1, -3] : [...edges, 2 ** 31 - 14, 8 - 2 ** 31],
  );
  return { lower, upper: lower + random.between(1, 7) };
}

/** A for-element that keeps to the range. Where its ends are variable, it may make no pass. */
export function stepElement(scope: Scope, range: Bounds): string {
  const { random } = scope;
  const { lower, upper } = range;
  const end = (usual: number, odds: number): string | number =>
    random.percent(odds) ? within(scope, range) : usual;
  const step = random.choose<string | number>([
    [12, () => 1],
    [3, () => random.between(2, 4)],
    [1, () => `(${within(scope, { lower: 1, upper: 4 })})`],
  ]);
  if (random.percent(30)) return `${end(upper, 35)} STEP -${step} UNTIL ${end(lower, 20)}`;
  return `${end(lower, 20)} STEP ${step} UNTIL ${end(upper, 35)}`;
}

type Form = (
  scope: Scope,
  inner: Scope,
  counter: string,
  range: Bounds,
  nesting: number,
) => string | undefined;

const counted: Form = (scope, inner, counter, range, nesting) =>
  governed(`FOR ${counter} := ${stepElement(scope, range)} DO`, sequence(loopBody(inner, nesting)));

/** The body moves the variable on too, so the number of passes cannot be known beforehand. */
const skipping: Form = (_, inner, counter, { lower, upper }, nesting) => {
  const skip = ifThen(condition(inner, 0), `${counter} := ${counter} + 1`);
  const heading = `FOR ${counter} := ${lower} STEP 1 UNTIL ${upper} DO`;
  return governed(heading, block([...loopBody(inner, nesting), skip]));
};

/** The body changes the variable that gave the limit or the step, which must make no difference. */
const meddling: Form = (scope, inner, counter, { lower, upper }, nesting) => {
  const { random, items } = scope;
  const isWord = (item: Item): boolean => isInteger(item) && item.access === 'word';
  const name = random.recent(
    items.filter((item) => isWord(item) && item.bounds.length === 0),
  )?.name;
  if (!name) return undefined;
  const [value, element] = random.pick([
    [upper, `${lower} STEP 1 UNTIL ${name}`],
    [lower, `${upper} STEP -1 UNTIL ${name}`],
    [random.between(1, 2), `${lower} STEP ${name} UNTIL ${upper}`],
    [-1, `${upper} STEP ${name} UNTIL ${lower}`],
  ]);
  const change = `${name} := ${plus(name, random.pick([-2, -1, 1, 2]))}`;
  const body = block([...loopBody(inner, nesting), change]);
  return block([`${name} := ${value}`, governed(`FOR ${counter} := ${element} DO`, body)]);
};

const listed: Form = (scope, inner, counter, range, nesting) => {
  const elements = scope.random.several(1, 3, () => within(scope, range));
  if (scope.random.percent(60)) {
    elements.splice(scope.random.between(0, elements.length), 0, stepElement(scope, range));
  }
  const body = loopBody({ ...inner, repeats: inner.repeats + 3 * scope.repeats }, nesting);
  return governed(`FOR ${counter} := ${elements.join(', ')} DO`, sequence(body));
};

/** Under `for-while=once` the element assigns only once, so the body must do the counting. */
export function whileStatement(
  scope: Scope,
  counter: Ranged,
  also: string,
  body: string[],
): string {
  const { name, lower, upper } = counter;
  const test = `WHILE ${name} <= ${upper}${also} DO`;
  return scope.whileOnce
    ? governed(`FOR ${name} := ${lower} ${test}`, block([...body, `${name} := ${name} + 1`]))
    : governed(`FOR ${name} := ${lower}, ${name} + 1 ${test}`, sequence(body));
}

const whileLoop: Form = (scope, inner, name, range, nesting) => {
  const also = scope.random.percent(30) ? ` AND ${condition(inner, 0).split(' OR ')[0]}` : '';
  return whileStatement(scope, { name, ...range }, also, loopBody(inner, nesting));
};

/** A loop of jumps. With a second way in, its flow graph is irreducible. */
const jumping: Form = (scope, inner, counter, { lower, upper }, nesting) => {
  const [top, middle] = [scope.fresh('l'), scope.fresh('l')];
  const sideDoor = scope.random.percent(40) ? [ifThen(condition(scope, 0), `GOTO ${middle}`)] : [];
  return block([
    `${counter} := ${lower}`,
    ...sideDoor,
    `${top}: ${loopBody(inner, nesting).join(';\n')}`,
    `${middle}: ${counter} := ${counter} + 1`,
    `IF ${counter} <= ${upper} THEN GOTO ${top}`,
  ]);
};

function integerLoop(scope: Scope, form: Form, nesting: number): string | undefined {
  const [counter, ...counters] = scope.counters;
  const range = rangeFor(scope);
  const inner = counter && repeated({ ...scope, counters }, lengthOf(range));
  if (!inner) return undefined;
  const text = form(scope, withRanged(inner, counter, range), counter, range, nesting);
  if (!text) return undefined;
  const showsLastValue = !text.startsWith('BEGIN') && scope.random.percent(12);
  return showsLastValue ? block([text, `sum := sum + ${counter}`]) : text;
}

/** The size of a step that the type holds exactly, with room for a dozen of them. */
function unitOf(type: NumberType): number {
  if (type.kind === 'fixed') return 2 ** (Math.max(0, Math.min(type.total - 6, 3)) - type.fraction);
  return type.kind === 'floating' ? 0.25 : type.bits === 64 ? 2 ** 30 : 9;
}

/** A loop whose variable is not a plain INTEGER. */
function typedLoop(scope: Scope, nesting: number): string | undefined {
  const { random } = scope;
  const [type, name, inner] = [random.pick(scope.types), scope.fresh('k'), repeated(scope, 7)];
  if (!inner) return undefined;
  const [declared, variable] = isInteger({ type })
    ? [`ARRAY ${name}[0:1]`, `${name}[1]`]
    : [name, name];
  const sign = random.pick([1, -1]);
  const [first, step, limit] = [random.between(-2, 1), random.between(1, 2), 4].map((units) =>
    String(sign * units * unitOf(type)),
  );
  const heading = `FOR ${variable} := ${first} STEP ${step} UNTIL ${limit} DO`;
  const body = sequence(loopBody(withValue(inner, variable, type), nesting));
  return block([`${typeName(type)} ${declared}`, governed(heading, body)]);
}

/** Walks an array by address. The address is in a local that nothing else can read. */
function pointerLoop(scope: Scope, nesting: number): string | undefined {
  const arrays = scope.items.filter((item) => item.run && item.bounds.length === 1);
  const array = scope.random.recent(arrays.filter(isInteger));
  const inner = array && repeated(scope, lengthOf(array.bounds[0]));
  if (!array || !inner) return undefined;
  const name = scope.fresh('k');
  const step = stride(scope, array.type) ?? 1;
  const limit = plus(locationOf(array, 'upper'), scope.random.pick([0, -step]));
  const heading = `FOR ${name} := ${locationOf(array)} STEP ${step} UNTIL ${limit} DO`;
  const body = loopBody(withItems(inner, [scalar(`[${name}]`, array.type, 'word')]), nesting);
  return block([`INTEGER ${name}`, governed(heading, sequence(body))]);
}

export function loop(scope: Scope, nesting: number): string | undefined {
  const { random } = scope;
  if (random.percent(8)) return typedLoop(scope, nesting);
  if (random.percent(weight(scope, 'anonymous', 15))) return pointerLoop(scope, nesting);
  const form = random.choose([
    [16, () => counted],
    [1, () => skipping],
    [4, () => meddling],
    [2, () => listed],
    [scope.whileOnce ? 8 : 3, () => whileLoop],
    [weight(scope, 'jumps', 4), () => jumping],
  ]);
  return integerLoop(scope, form, nesting);
}
