/** Writes the communicators that bring in the library, and offers some of its procedures. */
import { floatingType, integerType } from '../../../passes/languages/numbers.ts';
import { expression } from './expressions.ts';
import { rangedFormal, specification, valueFormal } from './formals.ts';
import type { Procedure, Scope } from './scope.ts';

export function library(scope: Scope): [string[], Scope] {
  const isIncluded = scope.extended && scope.random.percent(10);
  const headers = [isIncluded ? 'INCLUDE "stdio.h66"' : 'LIBRARY ("stdio.h66")'];
  const hasAbs = scope.has('library') && scope.has('floating');
  if (hasAbs || scope.has('mathematics')) headers.push('LIBRARY ("math.h66")');
  if (!scope.has('library')) return [headers, scope];
  const output = rangedFormal('file', { lower: 1, upper: 1 });
  const formals = [output, valueFormal(scope, integerType)];
  const external: Procedure = { name: 'outinteger', formals, cost: 50, passable: false };
  const procedures: Procedure[] = [
    external,
    { name: 'read integer', result: integerType, formals: [], cost: 50, passable: true },
  ];
  headers.push(`EXTERNAL (${specification(external)})`);
  if (hasAbs) {
    const formals = [valueFormal(scope, floatingType)];
    procedures.push({ name: 'abs', result: floatingType, formals, cost: 5, passable: true });
  }
  return [headers, { ...scope, procedures }];
}

const functions = ['sqrt', 'sin', 'cos', 'tan', 'arctan', 'exp', 'ln'];
const stepsInLibrary = 400;

/** Uses a mathematical function, or reads a real number. Both are slow in the oracle. */
export function mathematics(scope: Scope): string | undefined {
  const { random, steps, repeats } = scope;
  if (steps.spent + repeats * stepsInLibrary > steps.allowed) return undefined;
  steps.spent += repeats * stepsInLibrary;
  const name = (scope.has('long') && random.percent(50) ? 'long' : '') + random.pick(functions);
  const value = random.percent(30) ? 'readreal' : `${name}(${expression(scope, floatingType, 0)})`;
  return `sum := sum * 3 + BITS[32, 0]${value}`;
}
