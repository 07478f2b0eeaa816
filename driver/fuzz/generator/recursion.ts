/**
 * Writes procedures that call themselves, or one another. The first parameter of each is a depth.
 * Every call within the cycle lessens it, and none is made unless it is positive, so they all end.
 */
import type { NumberType } from '../../../passes/languages/numbers.ts';
import { body, type Closing, noted } from './blocks.ts';
import { actualsFor, applied } from './calls.ts';
import { expression, fitted } from './expressions.ts';
import { anyFormal, rangedFormal, valueFormal } from './formals.ts';
import { idiom } from './idioms.ts';
import { block } from './layout.ts';
import { answerOf, declaration, entered, finish, someResult, type Written } from './procedures.ts';
import { type Item, type Procedure, plain, type Scope, withoutCalls, withRanged } from './scope.ts';
import { statements } from './statements.ts';

/** What the procedures of one cycle have in common. */
interface Cycle {
  readonly result?: NumberType;
  /** The optimiser will copy a body only if it is small. */
  readonly isLean: boolean;
  /** Whether each activation makes two calls. */
  readonly isTree: boolean;
  readonly deepest: number;
}

interface Member extends Procedure {
  readonly depth: string;
}

function cycleFor(scope: Scope): Cycle {
  const isLean = scope.random.percent(60);
  const isTree = isLean && scope.random.percent(40);
  return { result: someResult(scope), isLean, isTree, deepest: !isLean ? 3 : isTree ? 4 : 7 };
}

function member(scope: Scope, { result, isLean, isTree, deepest }: Cycle): Member {
  const { random } = scope;
  const depth = scope.fresh('n');
  const first = {
    ...rangedFormal(depth, { lower: isLean ? 2 : 0, upper: deepest }),
    // A tree's second call takes off two, and so may pass zero.
    enter: (inner: Scope) => withRanged(inner, depth, { lower: -1, upper: deepest }),
  };
  const formal = (): Procedure['formals'][number] =>
    isLean && random.percent(75) ? valueFormal(scope, result) : anyFormal(scope);
  const rest = isLean
    ? random.several(isTree ? 0 : 1, 2, formal)
    : random.several(1, scope.has('pressure') ? 6 : 3, formal);
  return {
    name: scope.fresh('p'),
    result,
    formals: [first, ...rest],
    passable: false,
    cost: 0,
    depth,
  };
}

/** The calls, as tail calls or with work still to do after them. */
function withoutAnswer(scope: Scope, depth: string, calls: string[], work: string[]): string[] {
  const [first, ...rest] = calls;
  const steps = scope.random.percent(55) ? [...rest, ...work, first] : [first, ...rest, ...work];
  return [`IF ${depth} > 0 THEN ${block(steps)}`];
}

function withAnswer(
  scope: Scope,
  depth: string,
  calls: string[],
  locals: readonly Item[],
  cycle: Cycle & { result: NumberType },
): string[] {
  const type = cycle.result;
  const { random } = scope;
  const size = cycle.isLean ? 0 : 1;
  const [again, other = `(${expression(scope, type, size)})`] = calls;
  const combined = random.pick([
    `${other} + ${again}`,
    `${again} - ${other}`,
    `${other} * ${again}`,
  ]);
  const next = !cycle.isTree && random.percent(55) ? again : fitted(scope, type, combined);
  const [last, least] = [answerOf(scope, type, locals, size), random.pick([0, 0, 1])];
  return random.percent(50)
    ? [`IF ${depth} <= ${least} THEN ANSWER ${last}`, `ANSWER ${next}`]
    : [`ANSWER IF ${depth} > ${least} THEN ${next} ELSE ${last}`];
}

function recurring({ depth }: Member, callee: Member, cycle: Cycle): Closing {
  const { result, isLean, isTree } = cycle;
  return (scope, locals) => {
    const calls = (isTree ? [1, scope.random.between(1, 2)] : [1]).flatMap((less) => {
      const rest = actualsFor(withoutCalls(scope), callee.formals.slice(1), isLean ? 0 : 1);
      return rest ? applied(callee.name, [`${depth} - ${less}`, ...rest]) : [];
    });
    if (calls.length === 0) return finish(result)(scope, locals);
    if (result) return withAnswer(scope, depth, calls, locals, { ...cycle, result });
    return withoutAnswer(scope, depth, calls, noted(scope, locals));
  };
}

/** The body of `caller`, whose scope is `inner`. */
function bodyOf(
  inner: Scope,
  caller: Member,
  callee: Member,
  cycle: Cycle,
  nesting: number,
): string {
  const { random } = inner;
  const closing = recurring(caller, callee, cycle);
  if (!cycle.isLean) return body(inner, { nesting, closing, statements: random.between(0, 3) });
  const lean = plain(inner, inner.items.slice(-caller.formals.length - 1));
  const scalars = lean.items.filter(({ bounds }) => bounds.length === 0);
  const first = random.choose([
    [4, () => []],
    [scalars.length > 0 ? 3 : 0, () => [idiom(plain(lean, scalars), scalars)]],
    [1, () => statements(lean, 1, 0)],
  ]);
  return block([...first, ...closing(lean, scalars.slice(-2))]);
}

/** `steps` is the most that one activation obeys. */
const costed = (heading: Member, { isTree, deepest }: Cycle, steps: number): Procedure => ({
  ...heading,
  cost: steps * (isTree ? 2 ** (deepest + 1) : deepest + 1),
});

const allowed = 60;

/** A name must be declared before it is used, so a partner in the recursion has to lie inside. */
export function recursive(scope: Scope, nesting: number): Written {
  const cycle = cycleFor(scope);
  const self = member(scope, cycle);
  const inner = entered(scope, self, allowed);
  const partner = scope.random.percent(25) ? member(inner, cycle) : undefined;
  const within = partner && entered(inner, partner, allowed);
  const nested =
    within && declaration(partner, 'RECURSIVE', bodyOf(within, partner, self, cycle, 0));
  const own = bodyOf(inner, self, partner ?? self, cycle, nesting);
  return {
    text: declaration(self, 'RECURSIVE', nested ? block([nested, own]) : own),
    declared: costed(self, cycle, Math.max(inner.steps.spent, within?.steps.spent ?? 0)),
  };
}

/** Two procedures side by side that call each other. A COMMON must specify them first. */
export function recursivePair(scope: Scope): Written[] {
  const cycle = cycleFor(scope);
  const pair = [member(scope, cycle), member(scope, cycle)];
  const scopes = pair.map((each) => entered(scope, each, allowed));
  const bodies = pair.map((each, i) => bodyOf(scopes[i], each, pair[1 - i], cycle, 0));
  const steps = Math.max(...scopes.map((each) => each.steps.spent));
  return pair.map((each, i) => ({
    text: declaration(each, 'RECURSIVE', bodies[i]),
    declared: costed(each, cycle, steps),
  }));
}
