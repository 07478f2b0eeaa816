/** Makes formal parameters of every kind (§8.3). Each knows how to find its own actuals. */
import type { Bounds } from '../../../passes/languages/declarations.ts';
import { integerType, type NumberType, typeName } from '../../../passes/languages/numbers.ts';
import { applied } from './calls.ts';
import { commonBounds, countOf } from './data.ts';
import { atom, expression, fitted, stored } from './expressions.ts';
import { destination } from './jumps.ts';
import { place, within } from './places.ts';
import {
  type Formal,
  type Item,
  type Procedure,
  type Scope,
  scalar,
  weight,
  withItems,
  withRanged,
  withValue,
} from './scope.ts';
import { table } from './tables.ts';

const sameType = (a: NumberType, b: NumberType): boolean => typeName(a) === typeName(b);
const isWord = ({ access }: Item): boolean => access === 'word';

const named = (specifier: string, name: string): Pick<Formal, 'heading' | 'specifier'> => ({
  specifier,
  heading: `${specifier} ${name}`,
});

export function valueFormal(scope: Scope, type = scope.random.pick(scope.types)): Formal {
  const name = scope.fresh('v');
  return {
    ...named(`VALUE ${typeName(type)}`, name),
    enter: (inner) => withItems(inner, [scalar(name, type, 'word')]),
    actual: (caller, depth) =>
      caller.random.percent(depth === 0 ? 55 : 20)
        ? fitted(caller, type, atom(caller, type))
        : stored(caller, type, depth),
  };
}

/** An integer that callers keep within bounds: the limit of a loop, or a depth of recursion. */
export const rangedFormal = (name: string, bounds: Bounds): Formal => ({
  ...named('VALUE INTEGER', name),
  enter: (inner) => withRanged(inner, name, bounds),
  actual: (caller) => within(caller, bounds),
});

export function locationFormal(scope: Scope): Formal {
  const name = scope.fresh('r');
  const type = scope.random.recent(scope.items.filter(isWord))?.type ?? integerType;
  const suits = (item: Item): boolean => isWord(item) && sameType(item.type, type);
  const isElement = (item: Item): boolean => suits(item) && item.bounds.length > 0;
  return {
    ...named(`LOCATION ${typeName(type)}`, name),
    enter: (inner) => withItems(inner, [scalar(name, type, 'word')]),
    // An element is the likeliest actual to have another name in the body.
    actual: (caller) =>
      ((caller.random.percent(40) && place(caller, isElement)) || place(caller, suits))?.text,
  };
}

function pairFormal(scope: Scope): Formal {
  const [value, code] = [scope.fresh('u'), scope.fresh('w')];
  const byValue = scope.random.percent(50);
  // LOCATION(u) is where the whole value lies. Only a BYTE variable has less than a word there.
  const seesWord = byValue || !scope.has('bytes');
  const words = seesWord ? [scalar(`[LOCATION(${value})]`, integerType, 'value')] : [];
  return {
    ...named(byValue ? 'VALUE' : 'LOCATION', `${value}:${code}`),
    enter: (inner) =>
      withItems(withValue(inner, code), [
        ...words,
        scalar(value, integerType, byValue ? 'value' : 'field'),
      ]),
    actual: (caller, depth) =>
      byValue
        ? expression(caller, caller.random.pick(caller.types), depth)
        : place(caller, isWord)?.text,
  };
}

export function arrayFormal(scope: Scope): Formal | undefined {
  const isArray = (item: Item): boolean => item.bounds.length > 0 && item.role !== 'element';
  const model = scope.random.recent(scope.items.filter(isArray));
  if (!model) return undefined;
  const { type } = model;
  const bounds = scope.random.percent(50) ? model.bounds : model.bounds.map(() => commonBounds);
  const covers = (item: Item): boolean =>
    item.bounds.length === bounds.length &&
    item.bounds.every(
      ({ lower, upper }, i) => lower <= bounds[i].lower && upper >= bounds[i].upper,
    );
  const suits = (item: Item): boolean => isArray(item) && sameType(item.type, type) && covers(item);
  const name = scope.fresh('b');
  return {
    ...named(`${typeName(type)} ARRAY`, name),
    enter: (inner) => withItems(inner, [{ ...scalar(name, type, 'word'), bounds }]),
    actual: (caller) => caller.random.recent(caller.items.filter(suits))?.name,
  };
}

/** The formal describes the words in its own way, so any table that is large enough will do. */
function tableFormal(scope: Scope): Formal | undefined {
  const { text, owners, views } = table(scope, false);
  const suits = ({ role, bounds }: Item): boolean =>
    role === 'table' && countOf(bounds) >= countOf(owners[0].bounds);
  if (!scope.items.some(suits)) return undefined;
  return {
    specifier: 'TABLE',
    heading: text,
    enter: (inner) => withItems(inner, [...owners, ...views]),
    actual: (caller) => caller.random.recent(caller.items.filter(suits))?.name,
  };
}

function labelFormal(scope: Scope): Formal {
  const name = scope.fresh('l');
  return {
    ...named('LABEL', name),
    enter: (inner) => ({ ...inner, labels: [...inner.labels, name] }),
    actual: destination,
  };
}

function switchFormal(scope: Scope): Formal {
  const name = scope.fresh('s');
  return {
    ...named('SWITCH', name),
    enter: (inner) => ({ ...inner, switches: [...inner.switches, name] }),
    actual: (caller) => caller.random.recent(caller.switches),
  };
}

export const declarer = (result: NumberType | undefined, word = 'PROCEDURE'): string =>
  result ? `${typeName(result)} ${word}` : word;

/** A procedure as a COMMON or a heading specifies it. */
export function specification({ result, formals, name }: Procedure): string {
  const specifiers = formals.map(({ specifier }) => specifier);
  return `${declarer(result)} ${applied(name, specifiers)}`;
}

/**
 * The procedure that has this formal is charged for it, and so costs more than any actual does.
 * So no actual can call that procedure, which would enter it again.
 */
function procedureFormal(scope: Scope): Formal | undefined {
  const model = scope.random.recent(scope.procedures.filter(({ passable }) => passable));
  if (!model) return undefined;
  const formal = { ...model, name: scope.fresh('q'), cost: model.cost + 10 };
  const suits = (other: Procedure): boolean =>
    other.passable &&
    other.cost <= formal.cost &&
    specification({ ...other, name: formal.name }) === specification(formal);
  return {
    specifier: declarer(model.result),
    heading: specification(formal),
    enter(inner) {
      inner.steps.spent += formal.cost;
      return { ...inner, procedures: [...inner.procedures, formal] };
    },
    actual: (caller) => caller.random.recent(caller.procedures.filter(suits))?.name,
  };
}

export const anyFormal = (scope: Scope): Formal =>
  scope.random.choose([
    [6, () => valueFormal(scope)],
    [4, () => locationFormal(scope)],
    [2, () => rangedFormal(scope.fresh('n'), { lower: 0, upper: 3 })],
    [5, () => arrayFormal(scope)],
    [6, () => procedureFormal(scope)],
    [weight(scope, 'tables', 8), () => tableFormal(scope)],
    [weight(scope, 'pairs', 6), () => pairFormal(scope)],
    [weight(scope, 'jumps', 4), () => labelFormal(scope)],
    [weight(scope, 'switches', 3), () => switchFormal(scope)],
  ]);
