/** Writes statements that reach a limit in the compiler. They are slow, and so they are rare. */
import { integerType } from '../../../passes/languages/numbers.ts';
import { noted } from './blocks.ts';
import { simpleTest } from './idioms.ts';
import { block, plus } from './layout.ts';
import { within } from './places.ts';
import { plain, type Scope, scalar } from './scope.ts';

/** A loop with about as many trips as DBRA can count. */
function marathon(scope: Scope): string {
  const { random } = scope;
  const name = scope.fresh('k');
  const lower = random.pick([0, 1, -32768]);
  const upper = lower + random.pick([32768, 65535, 65535, 65536, 65536, 65536]);
  // In the second form, the compiler knows the most that the limit can be, but not that it is so.
  const limit = random.percent(40)
    ? within(scope, { lower: upper, upper })
    : plus('INTEGER(n + 65535 - n MASK 7) MASK 65535', upper - 65535);
  const element = random.percent(65)
    ? `${lower} STEP 1 UNTIL ${limit}`
    : `${limit} STEP -1 UNTIL ${lower}`;
  return block([
    `INTEGER ${name}`,
    `FOR ${name} := ${element} DO sum := sum + ${random.pick([name, '3'])}`,
  ]);
}

/** Far more variables than there are registers, all alive through a long run of branches. */
function crowd(scope: Scope): string {
  const { random } = scope;
  const locals = random.several(66, 72, () => scalar(scope.fresh('k'), integerType, 'word'));
  const names = locals.map(({ name }) => name);
  const inner = plain(scope, locals);
  const branch = (): string =>
    `IF ${simpleTest(inner)} THEN ${random.pick(names)} := ${random.pick(names)} + 1`;
  return block([
    `INTEGER ${names.join(', ')}`,
    ...names.map((name, i) => `${name} := ${random.pick(['y', 'z'])} + ${i}`),
    ...random.several(52, 56, branch),
    ...noted(inner, locals),
  ]);
}

/** For the main segment, after it has read `n`, `y` and `z`. */
export const extremes = (scope: Scope): string[] => [
  ...(scope.has('marathons') ? [marathon(scope)] : []),
  ...(scope.has('crowds') ? [crowd(scope)] : []),
];
