/** Writes CODE statements (Appendix E), whose constraints the register allocator must honour. */
import { integerType } from '../../../passes/languages/numbers.ts';
import { expression } from './expressions.ts';
import { signedNumber } from './numbers.ts';
import { place } from './places.ts';
import { isInteger, isVariable, type Scope, withoutCalls } from './scope.ts';

interface Recipe {
  readonly template: string;
  readonly outputs: readonly string[];
  readonly inputs: readonly string[];
  readonly clobbers?: readonly string[];
}

const recipes: readonly Recipe[] = [
  { template: 'add.l %2,%0', outputs: ['=d'], inputs: ['0', 'g'] },
  { template: 'sub.l %2,%0', outputs: ['=r'], inputs: ['0', 'r'] },
  { template: 'eor.l %2,%0', outputs: ['=d'], inputs: ['0', 'd'] },
  { template: 'and.l %2,%0', outputs: ['=d'], inputs: ['0', 'i'] },
  { template: 'rol.l %2,%0', outputs: ['=d'], inputs: ['0', 'I'] },
  { template: 'muls.w %2,%0', outputs: ['=d'], inputs: ['0', 'd'] },
  { template: 'swap %0', outputs: ['=d'], inputs: ['0'] },
  { template: 'lea 6(%1),%0', outputs: ['=a'], inputs: ['a'] },
  { template: 'move.l %1,%0', outputs: ['=m'], inputs: ['r'] },
  { template: 'move.l %1,%0', outputs: ['=g'], inputs: ['g'] },
  { template: 'move.l %1,%0; not.l %0', outputs: ['=d'], inputs: ['m'] },
  { template: 'move.l %1,%0; sub.l %2,%0', outputs: ['=&d'], inputs: ['g', 'g'] },
  { template: 'move.l %1,%0; add.l %2,%0', outputs: ['=&a'], inputs: ['r', 'a'] },
  { template: 'or.l %2,%0', outputs: ['=d,d'], inputs: ['0,0', '?d,mi'] },
  { template: 'add.l %2,%0', outputs: ['=!a,d'], inputs: ['0,0', 'r,g'] },
  { template: 'exg %0,%1', outputs: ['=d', '=a'], inputs: ['0', '1'] },
  {
    template: 'move.l %1,%0; cmp.l %2,%0; bge.s 1f; move.l %2,%0; 1:',
    outputs: ['=&d'],
    inputs: ['g', 'r'],
  },
  {
    template: 'move.l %1,%%d2; move.l %2,%%a2; add.l %%a2,%%d2; move.l %%d2,%0',
    outputs: ['=r'],
    inputs: ['r', 'g'],
    clobbers: ['d2', 'a2'],
  },
  {
    template: 'moveq #5,%%d0; move.l %%d0,%%a0; move.l %1,%%d1; add.l %%a0,%%d1; move.l %%d1,%0',
    outputs: ['=d'],
    inputs: ['d'],
    clobbers: ['d0', 'd1', 'a0', 'memory'],
  },
];

function operand(scope: Scope, constraint: string): string | undefined {
  if (constraint === 'I') return String(scope.random.between(1, 8));
  if (constraint === 'i') return String(signedNumber(scope) | 1);
  if (constraint === 'm' || constraint === '=m') {
    return place(scope, (item) => isInteger(item) && item.access === 'word')?.text;
  }
  if (constraint[0] === '=')
    return place(scope, (item) => isInteger(item) && isVariable(item))?.text;
  return scope.random.percent(60)
    ? place(scope, isInteger)?.text
    : `INTEGER(${expression(withoutCalls(scope), integerType, 1)})`;
}

export function codeStatement(scope: Scope): string {
  const { template, outputs, inputs, clobbers = [] } = scope.random.pick(recipes);
  const operands = (constraints: readonly string[]): string =>
    constraints.map((each) => `"${each}" (${operand(scope, each) ?? 'sum'})`).join(', ');
  const spoiled = [...clobbers, 'cc'].map((name) => `"${name}"`).join(', ');
  return `CODE BEGIN "${template}" : ${operands(outputs)} : ${operands(inputs)} : ${spoiled} END`;
}
