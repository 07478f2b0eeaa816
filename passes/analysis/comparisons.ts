/** What the outcome of one branch says about another. */
import type { Exit, Operand } from '../languages/flow.ts';
import { mirrored, negated, type Test } from '../languages/operators.ts';
import { isSame } from './operands.ts';

export interface Comparison {
  readonly left: Operand;
  readonly test: Test;
  readonly right: Operand;
}

const consequences: Readonly<Partial<Record<Test, readonly Test[]>>> = {
  '=': ['<=', '>=', 'u<=', 'u>='],
  '<': ['<=', '<>'],
  '>': ['>=', '<>'],
  'u<': ['u<=', '<>'],
  'u>': ['u>=', '<>'],
};

export const turned = ({ left, test, right }: Comparison): Comparison => ({
  left: right,
  test: mirrored[test],
  right: left,
});

/** What is true of whole words when this exit goes to `target`. */
export function comparisonFor(exit: Exit, target: string): Comparison | undefined {
  if (exit.kind !== 'Branch' || exit.bytes < 4 || exit.yes === exit.no) return undefined;
  const { left, test, right, yes } = exit;
  return { left, test: target === yes ? test : negated[test], right };
}

/** The answer to `question`, if it follows from `fact`. */
export function answerFrom(fact: Comparison, question: Comparison): boolean | undefined {
  const { left, test, right } = isSame(fact.left, question.left) ? fact : turned(fact);
  if (!isSame(left, question.left) || !isSame(right, question.right)) return undefined;
  const truths = [test, ...(consequences[test] ?? [])];
  if (truths.includes(question.test)) return true;
  return truths.includes(negated[question.test]) ? false : undefined;
}
