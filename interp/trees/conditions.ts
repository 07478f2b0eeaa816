/** Decides conditions, from left to right and only as far as is needed (§6.2.1). */
import { dispatch, type Table } from '../../passes/framework/walk.ts';
import type { Comparator } from '../../passes/languages/resolved.ts';
import type { Tree } from '../../passes/languages/trees.ts';
import { testWords } from '../words.ts';
import { comparable } from './numbers.ts';
import { operandsOf, together, workingType } from './operands.ts';
import type { Frame } from './state.ts';
import { valueAs } from './terms.ts';
import { bitsOf } from './values.ts';

export function compare(operator: Comparator, a: bigint | number, b: bigint | number): boolean {
  if (operator === '=') return a === b;
  if (operator === '<>') return a !== b;
  if (operator === '<') return a < b;
  if (operator === '>') return a > b;
  return operator === '<=' ? a <= b : a >= b;
}

const conditions: Table<Tree<'condition'>, Frame, boolean> = {
  And: ({ left, right }, frame) => holds(left, frame) && holds(right, frame),
  Or: ({ left, right }, frame) => holds(left, frame) || holds(right, frame),
  Compare({ operator, left, right }, frame) {
    const type = workingType(together(operandsOf(left), operandsOf(right)));
    const first = comparable(valueAs(left, type, frame), type);
    return compare(operator, first, comparable(valueAs(right, type, frame), type));
  },
  Comparison({ operator, type, left, right }, frame) {
    const first = comparable(bitsOf(left, frame), type);
    return compare(operator, first, comparable(bitsOf(right, frame), type));
  },
  ExactTest: ({ test, left, right }, frame) =>
    compare(test, bitsOf(left, frame), bitsOf(right, frame)),
  Test: ({ test, left, right }, frame) =>
    testWords(test, Number(bitsOf(left, frame)), Number(bitsOf(right, frame))),
};

export const holds = (node: Tree<'condition'>, frame: Frame): boolean =>
  dispatch(conditions, node, frame);
