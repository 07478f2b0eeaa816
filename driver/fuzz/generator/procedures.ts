/**
 * Writes procedure declarations. A procedure can call only those declared before it, and itself
 * only with its first parameter one less, so every call ends.
 */
import type { NumberType } from '../../../passes/languages/numbers.ts';
import { body, type Closing, fingerprint, noted } from './blocks.ts';
import { actualsFor, applied } from './calls.ts';
import { expression, fitted, stored } from './expressions.ts';
import { anyFormal, declarer, locationFormal, rangedFormal, valueFormal } from './formals.ts';
import { governed } from './layout.ts';
import { type Procedure, type Scope, withoutCalls } from './scope.ts';

const deepest = 3;

/** The answer depends on the locals, so that the work on them is not dead. */
function answer(result: NumberType): Closing {
  return (scope, locals) => {
    const value = expression(scope, result, 1);
    const whole = locals.length === 0 ? value : `(${value}) + INTEGER(${fingerprint(locals)})`;
    return [`ANSWER ${fitted(scope, result, whole)}`];
  };
}

/** Ends with a call of the procedure itself, as a tail call or with work still to do after it. */
function recurring({ name, result, formals }: Procedure, depth: string): Closing {
  return (scope, locals) => {
    const { random } = scope;
    const rest = actualsFor(withoutCalls(scope), formals.slice(1), 1);
    if (!rest) return (result ? answer(result) : noted)(scope, locals);
    const again = applied(name, [`${depth} - 1`, ...rest]);
    const isTail = random.percent(55);
    if (!result) {
      const [call, after] = [`IF ${depth} > 0 THEN ${again}`, noted(scope, locals)];
      return isTail ? [...after, call] : [call, ...after];
    }
    const other = `(${expression(scope, result, 1)})`;
    const combined = random.pick([
      `${other} + ${again}`,
      `${again} - ${other}`,
      `${other} * ${again}`,
    ]);
    const [last, next] = [
      stored(scope, result, 1),
      isTail ? again : fitted(scope, result, combined),
    ];
    return random.percent(50)
      ? [`IF ${depth} <= 0 THEN ANSWER ${last}`, `ANSWER ${next}`]
      : [`ANSWER IF ${depth} > 0 THEN ${next} ELSE ${last}`];
  };
}

export function procedure(scope: Scope, nesting: number): { text: string; declared: Procedure } {
  const { random } = scope;
  const depth = scope.has('recursion') && random.percent(50) ? scope.fresh('n') : undefined;
  const passable = !depth && random.percent(40);
  const formal = (): Procedure['formals'][number] =>
    (passable ? (random.percent(75) ? valueFormal : locationFormal) : anyFormal)(scope);
  const formals = [
    ...(depth ? [rangedFormal(depth, { lower: 0, upper: deepest })] : []),
    ...random.several(passable ? 0 : 1, scope.has('pressure') ? 6 : passable ? 2 : 3, formal),
  ];
  const result = random.percent(60) ? random.pick(scope.types) : undefined;
  const heading = { name: scope.fresh('p'), result, formals, passable, cost: 0 };
  const steps = { allowed: depth ? 60 : 200, spent: 3 };
  const start: Scope = { ...scope, result, steps, repeats: 1, counters: [] };
  const inner = formals.reduce((outer, each) => each.enter(outer), start);
  const closing = depth ? recurring(heading, depth) : result ? answer(result) : noted;
  const text = body(inner, { nesting, closing, statements: random.between(0, 3) });
  const headings = formals.map((each) => each.heading);
  const keywords = declarer(result, depth ? 'RECURSIVE' : 'PROCEDURE');
  return {
    text: governed(`${keywords} ${applied(heading.name, headings, '; ')};`, text),
    declared: { ...heading, cost: steps.spent * (depth ? deepest + 1 : 1) },
  };
}
