/** Writes calls, for as long as the program can afford the steps that they will take. */
import type { Procedure, Scope } from './scope.ts';

export const applied = (name: string, list: readonly string[], separator = ', '): string =>
  list.length === 0 ? name : `${name}(${list.join(separator)})`;

export function actualsFor(
  scope: Scope,
  formals: Procedure['formals'],
  depth: number,
): string[] | undefined {
  const actuals = formals.flatMap((formal) => formal.actual(scope, depth) ?? []);
  return actuals.length === formals.length ? actuals : undefined;
}

export function call(
  scope: Scope,
  depth: number,
  suits: (procedure: Procedure) => boolean,
): string | undefined {
  const { random, steps, repeats } = scope;
  const affordable = ({ cost }: Procedure): boolean => steps.spent + repeats * cost < steps.allowed;
  const callee = random.recent(scope.procedures.filter(suits).filter(affordable));
  const actuals = callee && actualsFor(scope, callee.formals, depth);
  if (!callee || !actuals) return undefined;
  steps.spent += repeats * callee.cost;
  return applied(callee.name, actuals);
}
