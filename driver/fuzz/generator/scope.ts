/**
 * What the generator may use at one point of a program. Programs are well defined by
 * construction: a name enters the scope only once it is safe to use, and leaves when it is not.
 */
import type { Bounds } from '../../../passes/languages/declarations.ts';
import { integerType, type NumberType } from '../../../passes/languages/numbers.ts';
import type { Feature, Plan } from './plan.ts';

/** A variable, an array or a table element, all of whose values have been set. */
export interface Item {
  readonly name: string;
  readonly type: NumberType;
  readonly bounds: readonly Bounds[];
  /** A `field` can be assigned to but has no location. A `value` can only be read. */
  readonly access: 'word' | 'field' | 'value';
  /** How many numbers its declaration holds from here on. Unknown for a formal or an element. */
  readonly run?: number;
  readonly role?: 'table' | 'element';
}

/** An integer that nothing may assign to, and so is known to lie within bounds. */
export interface Ranged extends Bounds {
  readonly name: string;
}

export interface Formal {
  /** As a heading has it, and as a Typelist does. */
  readonly heading: string;
  readonly specifier: string;
  /** Adds what the body may use. */
  enter(scope: Scope): Scope;
  /** Writes an actual for it, if the caller has anything suitable. */
  actual(scope: Scope, depth: number): string | undefined;
}

export interface Procedure {
  readonly name: string;
  readonly result?: NumberType;
  readonly formals: readonly Formal[];
  /** At most how many statements one call obeys. */
  readonly cost: number;
  /** Whether it is safe with any actuals of the right types, and so can itself be an actual. */
  readonly passable: boolean;
}

export interface Scope extends Plan {
  readonly items: readonly Item[];
  readonly ranged: readonly Ranged[];
  /** Variables that are kept for loops to count with, and that no enclosing loop is using. */
  readonly counters: readonly string[];
  readonly procedures: readonly Procedure[];
  /** Labels and switches that lead only forwards from here, so that jumps make no endless loop. */
  readonly labels: readonly string[];
  readonly switches: readonly string[];
  /** Macros of two parameters that give an integer, and those that give an assignment. */
  readonly operatorMacros: readonly string[];
  readonly updateMacros: readonly string[];
  /** The type of an ANSWER here. */
  readonly result?: NumberType;
  /** At most how often this point is reached in one call of its procedure. */
  readonly repeats: number;
  /** How many statements the procedure may obey, and how many it does so far. */
  readonly steps: { readonly allowed: number; spent: number };
  /** How many more statements the program should have. */
  readonly room: { statements: number };
}

/** Every switch has this many labels, so that any switch suits any SWITCH parameter. */
export const switchLength = 3;

export const emptyScope = (plan: Plan): Scope => ({
  ...plan,
  items: [],
  ranged: [],
  counters: [],
  procedures: [],
  labels: [],
  switches: [],
  operatorMacros: [],
  updateMacros: [],
  repeats: 1,
  steps: { allowed: 2000, spent: 0 },
  room: { statements: plan.random.between(10, 20) },
});

export const scalar = (name: string, type: NumberType, access: Item['access']): Item => ({
  name,
  type,
  bounds: [],
  access,
});

export const withItems = (scope: Scope, items: readonly Item[]): Scope => ({
  ...scope,
  items: [...scope.items, ...items],
});

export const withValue = (scope: Scope, name: string, type: NumberType = integerType): Scope =>
  withItems(scope, [scalar(name, type, 'value')]);

export const withRanged = (scope: Scope, name: string, { lower, upper }: Bounds): Scope => ({
  ...withValue(scope, name),
  ranged: [...scope.ranged, { name, lower, upper }],
});

/** For an expression that may be written twice, or whose operands must not change under it. */
export const withoutCalls = (scope: Scope): Scope => ({ ...scope, procedures: [] });

const arithmetic: readonly Feature[] = ['bits', 'division', 'logic', 'long', 'shifts'];

/** For short code that is only arithmetic on a few items. */
export const plain = (scope: Scope, items: readonly Item[]): Scope => ({
  ...withoutCalls(scope),
  items,
  operatorMacros: [],
  has: (feature) => arithmetic.includes(feature) && scope.has(feature),
});

/** The weight of a choice that belongs to a feature. */
export const weight = (scope: Plan, feature: Feature, ifOn: number): number =>
  scope.has(feature) ? ifOn : 0;

export const lengthOf = ({ lower, upper }: Bounds): number => upper - lower + 1;

export const isInteger = ({ type }: { type: NumberType }): boolean =>
  type.kind === 'integer' && type.bits === 32;

export const isVariable = ({ access }: Item): boolean => access !== 'value';
