/** Writes blocks: declarations, a value for each local, statements, and a use of the locals. */
import { integerType } from '../../../passes/languages/numbers.ts';
import { call } from './calls.ts';
import { countOf, type Declared, itemsOf, scalars, someData } from './data.ts';
import { fitted, stored } from './expressions.ts';
import { landings, planExits } from './jumps.ts';
import { block, governed, sequence } from './layout.ts';
import { subscripted } from './places.ts';
import { arrayProcedure, procedure } from './procedures.ts';
import { recursive } from './recursion.ts';
import {
  type Item,
  type Scope,
  scalar,
  weight,
  withItems,
  withoutCalls,
  withValue,
} from './scope.ts';
import { statements } from './statements.ts';

/** Gathers values that would otherwise be lost. It is read-only to random statements. */
export const checksum: Item = scalar('sum', integerType, 'value');

/** Writes the last statements of a block. */
export type Closing = (scope: Scope, locals: readonly Item[]) => string[];

/** An integer expression that depends on every bit of a number. */
export function rawBits(text: string, { type }: Pick<Item, 'type'>): string {
  if (type.bits === 64) return `BITS[32, 32]${text} - BITS[32, 0]${text}`;
  return type.kind === 'integer' ? text : `BITS[32, 0]${text}`;
}

export const fingerprint = (items: readonly Item[]): string =>
  items
    .map((item) => {
      const last = item.bounds.map(({ upper }) => upper);
      return rawBits(subscripted(item.name, last), item);
    })
    .join(' + ');

export const noted: Closing = (_, locals) =>
  locals.length === 0 ? [] : [`sum := sum * 3 + ${fingerprint(locals)}`];

/** Loops over a whole item, with the scope's counters. */
export function forEachElement(
  scope: Scope,
  item: Item,
  make: (element: string) => string,
): string {
  const counters = scope.counters.slice(0, item.bounds.length);
  scope.steps.spent += scope.repeats * countOf(item.bounds);
  return item.bounds.reduceRight(
    (inner, { lower, upper }, i) =>
      governed(`FOR ${counters[i]} := ${lower} STEP 1 UNTIL ${upper} DO`, inner),
    make(subscripted(item.name, counters)),
  );
}

export function initialised(scope: Scope, item: Item): string {
  if (item.bounds.length === 0) return `${item.name} := ${stored(scope, item.type, 1)}`;
  const inner = withValue(withoutCalls(scope), scope.counters[0]);
  const value = `${scope.counters[0]} * 37 + (${stored(inner, item.type, 0)})`;
  return forEachElement(scope, item, (to) => `${to} := ${fitted(scope, item.type, value)}`);
}

/** Declares procedures one after another, each in the scope of those before it. */
export function someProcedures(outer: Scope, count: number, nesting: number): [string[], Scope] {
  let scope = outer;
  const texts = outer.random.several(count, count, () => {
    const { text, declared } = scope.random.choose([
      [5, () => procedure(scope, nesting)],
      [weight(scope, 'recursion', 8), () => recursive(scope, nesting)],
      [weight(scope, 'kernels', 2), () => arrayProcedure(scope)],
    ]);
    scope = { ...scope, procedures: [...scope.procedures, declared] };
    return text;
  });
  return [texts, scope];
}

/** A call of each procedure that `scope` adds to `outer`, so that few are declared in vain. */
export const firstCalls = (scope: Scope, outer: Scope): string[] =>
  scope.procedures.slice(outer.procedures.length).flatMap((callee) => {
    const text = call(scope, 1, (each) => each === callee);
    if (!text) return [];
    const type = callee.result;
    return type ? `sum := sum + ${type.kind === 'floating' ? 'BITS[32, 0]' : ''}${text}` : text;
  });

/** Sometimes declares an outer variable's name again, which puts that variable out of reach. */
function shadowing(scope: Scope): [Declared[], Scope] {
  const variables = scope.items.filter(({ name }) => /^x\d+$/.test(name));
  const hidden = scope.random.percent(12) && scope.random.recent(variables);
  if (!hidden) return [[], scope];
  const mention = new RegExp(`\\b${hidden.name}\\b`);
  const items = scope.items.filter(({ name }) => !mention.test(name));
  return [[scalars(scope, [hidden.name], false)], { ...scope, items }];
}

interface Shape {
  /** How many more levels of procedures and statements may lie inside. */
  readonly nesting: number;
  readonly statements: number;
  readonly closing: Closing;
}

/** An inner block, or the body of a procedure. */
export function body(outer: Scope, { nesting, closing, ...shape }: Shape): string {
  const { random, room } = outer;
  const counters = [outer.fresh('i'), outer.fresh('j')];
  const [shadows, unshadowed] = shadowing({ ...outer, counters });
  const count = room.statements > 0 ? random.between(0, outer.has('pressure') ? 2 : 1) : 0;
  const data = [...shadows, ...someData(outer, count, false)];
  const locals = data.flatMap(({ owners }) => owners);
  // An anonymous reference could run on from one local to the next, which is not yet set.
  const singly = locals.map((item) => ({ ...item, run: undefined }));
  const first = locals.map((item, i) =>
    initialised(withItems(unshadowed, singly.slice(0, i)), item),
  );
  room.statements -= locals.length;
  outer.steps.spent += outer.repeats * (locals.length + 2);

  const ready = withItems(unshadowed, itemsOf(data));
  const exits = planExits(ready, nesting > 0 && room.statements > 0 ? 25 : 0);
  const nests = outer.has('procedures') && nesting > 0 && room.statements > 0 && random.percent(30);
  const [procedures, scope] = someProcedures(exits.scope, nests ? 1 : 0, nesting - 1);
  const obeyed = [
    ...first,
    ...statements(scope, shape.statements, nesting),
    ...firstCalls(scope, ready),
    ...landings(ready, exits),
    ...closing(exits.labels.length > 0 ? ready : scope, locals),
  ];
  const used = counters.filter((name) => new RegExp(`\\b${name}\\b`).test(obeyed.join()));
  const declarations = [
    ...(used.length > 0 ? [`INTEGER ${used.join(', ')}`] : []),
    ...data.map(({ text }) => text),
    ...exits.declarations,
    ...procedures,
  ];
  const isBare = declarations.length === 0 && exits.labels.length === 0 && obeyed.length > 0;
  return isBare ? sequence(obeyed) : block([...declarations, ...obeyed]);
}
