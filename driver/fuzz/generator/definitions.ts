/** Writes the names that stand for something at compile time: macros and CONSTANTs. */
import { magnitude } from './numbers.ts';
import { type Scope, withRanged, withValue } from './scope.ts';

/** The bodies mention only their parameters and each other, so they are safe in any scope. */
export function macros(scope: Scope): [string[], Scope] {
  if (!scope.has('macros')) return [[], scope];
  const { random } = scope;
  const [number, operator, update] = [scope.fresh('m'), scope.fresh('m'), scope.fresh('m')];
  const formula = random.pick([
    `(a) * ${number} - (b)`,
    'IF (a) > (b) THEN (a) ELSE (b)',
    '(b) - (a) - (a)',
  ]);
  const value = random.percent(50) ? 'a - (b)' : `${operator}(a, 3) + (b)`;
  const definitions = [
    `DEFINE ${number} "${magnitude(scope)}"`,
    `DEFINE ${operator}(a, b) "INTEGER(${formula})"`,
    `DEFINE ${update}(a, b) "a := ${value}"`,
  ];
  // A second definition hides the first, until it is deleted (§11.2).
  if (random.percent(40)) definitions.push(`DEFINE ${number} "${magnitude(scope)}"`);
  if (definitions.length > 3 && random.percent(50)) definitions.push(`DELETE ${number}`);
  const inner = { ...withValue(scope, number), operatorMacros: [operator], updateMacros: [update] };
  return [definitions, inner];
}

export function constants(scope: Scope): [string[], Scope] {
  if (!scope.has('constants')) return [[], scope];
  const { random } = scope;
  const [small, other, value] = [scope.fresh('c'), scope.fresh('c'), random.between(1, 6)];
  const formula = `${random.pick(['', '-', '1 - '])}${magnitude(scope)} / ${small}`;
  const definitions = [`CONSTANT ${small} := ${value}`, `CONSTANT ${other} := ${formula}`];
  return [definitions, withValue(withRanged(scope, small, { lower: value, upper: value }), other)];
}
