/** Writes the communicators that bring in the library, and offers some of its procedures. */
import { floatingType, integerType } from '../../../passes/languages/numbers.ts';
import { rangedFormal, specification, valueFormal } from './formals.ts';
import type { Procedure, Scope } from './scope.ts';

export function library(scope: Scope): [string[], Scope] {
  const isIncluded = scope.extended && scope.random.percent(10);
  const headers = [isIncluded ? 'INCLUDE "stdio.h66"' : 'LIBRARY ("stdio.h66")'];
  if (!scope.has('library')) return [headers, scope];
  const output = rangedFormal('file', { lower: 1, upper: 1 });
  const formals = [output, valueFormal(scope, integerType)];
  const external: Procedure = { name: 'outinteger', formals, cost: 50, passable: false };
  const procedures: Procedure[] = [
    external,
    { name: 'read integer', result: integerType, formals: [], cost: 50, passable: true },
  ];
  headers.push(`EXTERNAL (${specification(external)})`);
  if (scope.has('floating')) {
    const formals = [valueFormal(scope, floatingType)];
    procedures.push({ name: 'abs', result: floatingType, formals, cost: 5, passable: true });
    headers.push('LIBRARY ("math.h66")');
  }
  return [headers, { ...scope, procedures }];
}
