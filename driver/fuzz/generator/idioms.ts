/** Writes the short statements that people write, and that optimisers therefore look out for. */
import { integerType, typeName } from '../../../passes/languages/numbers.ts';
import { checksum, rawBits } from './blocks.ts';
import { atom, bitTest, divisor, fitted, mixes, relation, stored } from './expressions.ts';
import { block, ifThen } from './layout.ts';
import { powerOfTwo, presetValue } from './numbers.ts';
import { place } from './places.ts';
import { type Item, isInteger, isVariable, type Scope, weight } from './scope.ts';

/** A test of one of the scope's items, which must all be scalars. */
export function simpleTest(scope: Scope): string {
  const { random } = scope;
  const { name, type } = random.recent(scope.items) ?? checksum;
  const others = { ...scope, items: scope.items.filter((item) => item.name !== name) };
  return random.choose([
    [3, () => `${name} ${relation(scope)} ${random.pick([0, 0, 1, 3])}`],
    [1, () => `${name} ${relation(scope)} ${presetValue(scope, type)}`],
    [4, () => `${name} ${relation(scope)} ${atom(others, type)}`],
    [2, () => bitTest(scope)],
  ]);
}

/** A quotient and its remainder, which one division can give. Their places may be the operands. */
export function division(scope: Scope): string {
  const integer = (): string =>
    place(scope, (item) => isInteger(item) && isVariable(item))?.text ?? checksum.name;
  const [a, q, r] = [integer(), integer(), integer()];
  const b = divisor(scope, integerType);
  return block(
    scope.random.pick([
      [`${q} := ${a} / ${b}`, `${r} := ${a} - ${q} * ${b}`],
      [`sum := sum + (${a} - ${a} / ${b} * ${b})`, `${a} := ${a} / ${b}`],
      [`${r} := ${a} / ${b} + (${a} - ${b} * (${a} / ${b}))`],
    ]),
  );
}

function exchange(scope: Scope, a: Item, b: Item): string {
  const held = scope.fresh('k');
  const moves = [`${held} := ${a.name}`, `${a.name} := ${b.name}`, `${b.name} := ${held}`];
  return ifThen(`${a.name} > ${b.name}`, block([`${typeName(a.type)} ${held}`, ...moves]));
}

/** One trip's work on some elements. The scope's items must all be scalars. */
export function idiom(scope: Scope, elements: readonly Item[]): string {
  const { random } = scope;
  const element = random.pick(elements);
  const variables = scope.items.filter(isVariable);
  const to = (random.percent(60) && isVariable(element) && element) || random.recent(variables);
  const total = `sum := sum + ${rawBits(element.name, element)}`;
  if (!to) return total;
  const { name, type } = to;
  const operand = (): string =>
    random.recent(scope.items.filter((item) => item !== to && mixes(item.type, type)))?.name ?? '3';
  const set = (value: string): string => `${name} := ${fitted(scope, type, value)}`;
  const twin = variables.findLast((item) => item !== to && item.type === type);
  const other = operand();
  return random.choose([
    [3, () => total],
    [3, () => set(random.percent(50) ? '0' : presetValue(scope, type))],
    [5, () => set(other)],
    [3, () => set(`${name} ${random.pick(['+', '-'])} ${other}`)],
    [3, () => set(`${name} ${random.pick(['+', '-'])} ${random.between(1, 3)}`)],
    [3, () => set(`${name} + ${other} * ${operand()}`)],
    [1, () => set(`(${other} + ${operand()}) / ${random.between(2, 4)}`)],
    [1, () => set(`${other} + ${scope.ranged.at(-1)?.name} * ${atom(scope, type)}`)],
    [3, () => `${name} := ${stored(scope, type, 1)}`],
    [2, () => ifThen(`${other} ${relation(scope)} ${name}`, set(other))],
    [type.kind === 'floating' ? 12 : 0, () => set(`${other} * ${powerOfTwo(scope)}`)],
    [2, () => twin && exchange(scope, to, twin)],
    [weight(scope, 'division', 2), () => division(scope)],
  ]);
}
