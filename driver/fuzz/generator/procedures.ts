/** Writes procedure declarations. Each calls only those declared before it, so every call ends. */
import type { NumberType } from '../../../passes/languages/numbers.ts';
import { body, type Closing, fingerprint, noted } from './blocks.ts';
import { applied } from './calls.ts';
import { expression, fitted } from './expressions.ts';
import { anyFormal, arrayFormal, declarer, locationFormal, valueFormal } from './formals.ts';
import { kernel } from './kernels.ts';
import { governed } from './layout.ts';
import { type Item, type Procedure, plain, type Scope } from './scope.ts';

export interface Written {
  readonly text: string;
  readonly declared: Procedure;
}

/** The answer depends on the locals, so that the work on them is not dead. */
export function answerOf(
  scope: Scope,
  result: NumberType,
  locals: readonly Item[],
  depth: number,
): string {
  const value = expression(scope, result, depth);
  const whole = locals.length === 0 ? value : `(${value}) + INTEGER(${fingerprint(locals)})`;
  return fitted(scope, result, whole);
}

export const finish = (result: NumberType | undefined): Closing =>
  result ? (scope, locals) => [`ANSWER ${answerOf(scope, result, locals, 1)}`] : noted;

export const someResult = ({ random, types }: Scope): NumberType | undefined =>
  random.percent(60) ? random.pick(types) : undefined;

/** The scope of a procedure's body, which may obey so many statements. */
export function entered(scope: Scope, { result, formals }: Procedure, allowed: number): Scope {
  const start: Scope = { ...scope, result, steps: { allowed, spent: 3 }, repeats: 1, counters: [] };
  return formals.reduce((outer, each) => each.enter(outer), start);
}

export function declaration(
  { name, result, formals }: Procedure,
  word: string,
  text: string,
): string {
  const headings = formals.map(({ heading }) => heading);
  return governed(`${declarer(result, word)} ${applied(name, headings, '; ')};`, text);
}

export function procedure(scope: Scope, nesting: number): Written {
  const { random } = scope;
  const passable = random.percent(40);
  const formal = (): Procedure['formals'][number] =>
    (passable ? (random.percent(75) ? valueFormal : locationFormal) : anyFormal)(scope);
  const most = scope.has('pressure') ? 6 : passable ? 2 : 3;
  const formals = random.several(passable ? 0 : 1, most, formal);
  const result = someResult(scope);
  const heading = { name: scope.fresh('p'), result, formals, passable, cost: 0 };
  const inner = entered(scope, heading, 200);
  const closing = finish(result);
  const text = body(inner, { nesting, closing, statements: random.between(0, 3) });
  return {
    text: declaration(heading, 'PROCEDURE', text),
    declared: { ...heading, cost: inner.steps.spent },
  };
}

/** A loop over array parameters, which may be one array, with a LOCATION that may lie in it. */
export function arrayProcedure(scope: Scope): Written | undefined {
  const { random } = scope;
  const array = random.recent(scope.items.filter(({ run, bounds }) => run && bounds.length > 0));
  if (!array) return undefined;
  const alone = plain(scope, [array]);
  const arrays = random.several(1, 2, () => arrayFormal(alone) ?? []).flat();
  const formals = [...arrays, locationFormal(alone)];
  const heading = { name: scope.fresh('p'), formals, passable: false, cost: 0 };
  const inner = entered(alone, heading, 300);
  const text = kernel(inner);
  if (!text) return undefined;
  const declared = { ...heading, cost: inner.steps.spent };
  return { text: declaration(heading, 'PROCEDURE', text), declared };
}
