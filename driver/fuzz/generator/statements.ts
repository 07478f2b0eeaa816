/** Writes statements (chapter 7). */
import { integerType } from '../../../passes/languages/numbers.ts';
import { body, checksum, noted, rawBits } from './blocks.ts';
import { call } from './calls.ts';
import { codeStatement } from './code.ts';
import { atom, condition, expression, fitted, stored } from './expressions.ts';
import { division } from './idioms.ts';
import { cases, escapable, jump } from './jumps.ts';
import { kernel } from './kernels.ts';
import { block, governed, ifThen, sequence } from './layout.ts';
import { mathematics } from './library.ts';
import { loop } from './loops.ts';
import { magnitude, mask } from './numbers.ts';
import { type Place, place, placeIn, someBits } from './places.ts';
import { isInteger, isVariable, type Scope, weight, withoutCalls, withValue } from './scope.ts';

const target = (scope: Scope): Place => place(scope, isVariable) ?? placeIn(scope, checksum);

function assignment(scope: Scope): string {
  const { text, type } = target(scope);
  return `${text} := ${stored(scope, type, scope.random.pick([1, 1, 2]))}`;
}

/** Reads, changes and writes one place, which the 68000 can often do in one instruction. */
function update(scope: Scope): string {
  const { random } = scope;
  const { text, type } = target(scope);
  const isWhole = type.kind === 'integer';
  const change = random.choose([
    [3, () => `${random.pick(['+', '-'])} ${random.percent(70) ? random.between(1, 9) : 300}`],
    [4, () => `${random.pick(['+', '-'])} ${atom(scope, type)}`],
    [4, () => `+ (${expression(scope, type, 1)})`],
    [1, () => `* ${magnitude(scope)} + ${atom(scope, type)}`],
    [isWhole ? weight(scope, 'logic', 3) : 0, () => `${random.pick(logic)} ${mask(scope)}`],
    [
      isWhole ? weight(scope, 'shifts', 2) : 0,
      () => `${random.pick(shifts)} ${random.between(1, 9)}`,
    ],
  ]);
  return `${text} := ${fitted(scope, type, `${text} ${change}`)}`;
}

const logic = ['MASK', 'UNION', 'DIFFER'];
const shifts = ['SLL', 'SRL', 'SRA'];

function bitsAssignment(scope: Scope): string | undefined {
  const whole = place(scope, ({ access }) => access === 'word');
  if (!whole) return undefined;
  const part = someBits(scope, whole.type) + whole.text;
  const value = scope.random.choose([
    [3, () => expression(scope, integerType, 1)],
    [2, () => `${part} + ${atom(scope, integerType)}`],
    [2, () => String(scope.random.between(-1, 1))],
  ]);
  return `${part} := ${value}`;
}

/** A division that is safe only where it stands, so it must not be moved out of its IF. */
function guardedDivision(scope: Scope): string | undefined {
  const by = place(scope, ({ type }) => type.kind !== 'floating')?.text;
  const { text, type } = target(scope);
  const quotient = fitted(scope, type, `${atom(scope, type)} / ${by}`);
  return by && `IF ${by} <> 0 THEN ${text} := ${quotient}`;
}

const messages = ['so far; ', 'a ""b"" ', 'tab\\there\\n', '\\101 é'];

export const printed = (value: string): string => `BEGIN print(${value}); newline END`;

/** The printers of FIXED and floating values are large and slow, so most programs print bits. */
function output(scope: Scope): string | undefined {
  const shown = place(scope, () => true);
  if (!shown || scope.repeats > 4) return undefined;
  const inFull = scope.has('printers') && scope.repeats === 1;
  scope.steps.spent += inFull ? 500 : 30 * scope.repeats;
  if (inFull) return printed(shown.text);
  if (scope.has('strings') && scope.random.percent(50)) {
    return `print string("${scope.random.pick(messages)}")`;
  }
  return printed(isInteger(shown) ? shown.text : `INTEGER(${rawBits(shown.text, shown)})`);
}

function macroStatement(scope: Scope): string | undefined {
  const name = scope.random.recent(scope.updateMacros);
  const changed = name && place(scope, (item) => isInteger(item) && isVariable(item));
  return changed && `${name}(${changed.text}, ${expression(scope, integerType, 1)})`;
}

/** Ends the program early, in one of the ways that the language defines. */
function ending(scope: Scope): string | undefined {
  const { random } = scope;
  const low = `${place(scope, isInteger)?.text} MASK 3`;
  const array = random.recent(scope.items.filter(({ run, bounds }) => run && bounds.length === 1));
  const chosen = random.recent(scope.switches);
  const beyond = (): string | undefined =>
    array && `sum := ${rawBits(`${array.name}[${array.bounds[0].upper - 1} + ${low}]`, array)}`;
  return random.choose([
    [2, () => ifThen(condition(scope, 0), `exit(${random.pick([0, 7, 42])})`)],
    [2, () => `sum := sum / (${low})`],
    [4, () => chosen && `GOTO ${chosen}[${low} + ${random.between(0, 1)}]`],
    [scope.options.checks ? 8 : 0, beyond],
  ]);
}

function earlyAnswer(scope: Scope): string | undefined {
  return scope.result && ifThen(condition(scope, 0), `ANSWER ${stored(scope, scope.result, 1)}`);
}

function conditional(scope: Scope, nesting: number): string {
  const { random } = scope;
  const arm = (): string => sequence(statements(scope, random.pick([1, 1, 2]), nesting - 1));
  const first = ifThen(condition(scope, 1), arm());
  return random.percent(50) ? first : `${first}\n${governed('ELSE', arm())}`;
}

/** Statements that are likely to repeat an expression, while they change its operands. */
function sharing(scope: Scope, nesting: number): string {
  const shared = `INTEGER(${expression(withoutCalls(scope), integerType, 1)})`;
  const inner = withValue(withValue(scope, shared), shared);
  return block([`sum := sum + ${shared}`, ...statements(inner, 2, nesting - 1)]);
}

export function statement(scope: Scope, nesting: number): string {
  const { random, room, steps } = scope;
  room.statements--;
  steps.spent += scope.repeats;
  const nests = nesting > 0 && room.statements > 0 ? 1 : 0;
  const inner = (): string => body(scope, { nesting: nesting - 1, statements: 2, closing: noted });
  return random.choose([
    [12, () => assignment(scope)],
    [9, () => update(scope)],
    [8, () => call(scope, 1, () => true)],
    [scope.has('printers') ? 6 : 2, () => output(scope)],
    [4, () => jump(scope)],
    [2, () => earlyAnswer(scope)],
    [3, () => macroStatement(scope)],
    [weight(scope, 'bits', 4), () => bitsAssignment(scope)],
    [weight(scope, 'division', 2), () => guardedDivision(scope)],
    [weight(scope, 'division', 2), () => division(scope)],
    [weight(scope, 'mathematics', 12), () => mathematics(scope)],
    [weight(scope, 'code', 8), () => codeStatement(scope)],
    [weight(scope, 'endings', 3), () => ending(scope)],
    [nests * 7, () => conditional(scope, nesting)],
    [nests * 2, () => sharing(scope, nesting)],
    [nests * weight(scope, 'loops', 32), () => loop(scope, nesting)],
    [nests * weight(scope, 'kernels', 36), () => kernel(scope)],
    [nests * weight(scope, 'blocks', 5), inner],
    [nests * weight(scope, 'jumps', 4), () => escapable(scope, nesting)],
    [nests * weight(scope, 'switches', 4), () => cases(scope, nesting)],
  ]);
}

export const statements = (scope: Scope, count: number, nesting: number): string[] =>
  Array.from({ length: count }, () => statement(scope, nesting));
