/** Writes labels, switches and the jumps to them. All of these jumps lead forwards. */
import { condition } from './expressions.ts';
import { block, ifThen } from './layout.ts';
import { within } from './places.ts';
import { type Scope, switchLength } from './scope.ts';
import { statement, statements } from './statements.ts';

/** Labels that a block will set after its other statements. */
interface Exits {
  readonly labels: readonly string[];
  readonly declarations: readonly string[];
  /** The scope of all that comes before the first label, procedures included. */
  readonly scope: Scope;
}

export function switchExits(scope: Scope, name: string): Exits {
  const labels = scope.random.several(2, switchLength, () => scope.fresh('l'));
  const turn = scope.random.between(0, 2);
  const listed = Array.from({ length: switchLength }, (_, i) => labels[(i + turn) % labels.length]);
  return {
    labels,
    declarations: [`SWITCH ${name} := ${listed.join(', ')}`],
    scope: { ...scope, labels: [...scope.labels, ...labels], switches: [...scope.switches, name] },
  };
}

export function planExits(scope: Scope, percent: number): Exits {
  const { random } = scope;
  if (scope.has('switches') && random.percent(percent)) return switchExits(scope, scope.fresh('s'));
  const labels = scope.has('jumps') && random.percent(percent) ? [scope.fresh('l')] : [];
  return { labels, declarations: [], scope: { ...scope, labels: [...scope.labels, ...labels] } };
}

/** Sets the labels. `scope` must hold no procedure that could jump back to one of them. */
export const landings = (scope: Scope, { labels }: Exits): string[] =>
  labels.map((label, i) => {
    const ahead = { ...scope, labels: [...scope.labels, ...labels.slice(i + 1)] };
    return `${label}: ${statement(ahead, 0)}`;
  });

export const switchElement = (scope: Scope, name: string): string =>
  `${name}[${within(scope, { lower: 1, upper: switchLength })}]`;

export function destination(scope: Scope): string | undefined {
  const name = scope.random.percent(40) && scope.random.recent(scope.switches);
  return name ? switchElement(scope, name) : scope.random.recent(scope.labels);
}

export function jump(scope: Scope): string | undefined {
  const target = destination(scope);
  return target && ifThen(condition(scope, 0), `GOTO ${target}`);
}

/** Statements, and a label after them that they may leave by. */
export function escapable(scope: Scope, nesting: number): string {
  const label = scope.fresh('l');
  const inner = { ...scope, labels: [...scope.labels, label] };
  return block([...statements(inner, 2, nesting - 1), `${label}:`]);
}

/** Coral's way to write a case statement. */
export function cases(scope: Scope, nesting: number): string {
  const name = scope.fresh('s');
  const exits = switchExits(scope, name);
  const before = statements(exits.scope, scope.random.between(0, 1), nesting - 1);
  const choice = `GOTO ${switchElement(scope, name)}`;
  return block([...exits.declarations, ...before, choice, ...landings(scope, exits)]);
}
