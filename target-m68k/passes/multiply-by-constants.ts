/**
 * Multiplies by a constant with shifts, additions and subtractions, where that is quicker.
 *
 *   x * 10   =>   ((x << 2) + x) << 1
 *   x * 7    =>   (x << 3) - x
 *
 * The 68000 has no 32-bit multiply, and the routine for one takes 120 cycles or more. Even MULS
 * takes about 50, which is time for several 8-cycle additions.
 */
import { definePass } from '../../passes/framework/pass.ts';
import { Flow, type Instruction, type Operand } from '../../passes/languages/flow.ts';
import type { BinaryOperator } from '../../passes/languages/operators.ts';

/** Shift what there is so far, and then add x to it, subtract x, or neither. */
type Move = { readonly shift: number; readonly finish?: 'add' | 'subtract' };

const shiftCycles = (places: number): number =>
  places === 1
    ? 8
    : places >= 16
      ? 8 + 2 * (places - 16)
      : places > 8
        ? 12 + 2 * places
        : 8 + 2 * places;

const cycles = (recipe: readonly Move[]): number =>
  recipe.reduce((sum, { shift, finish }) => sum + shiftCycles(shift) + (finish ? 8 : 0), 4);

/**
 * An odd number is an even one plus or minus 1. Choosing the one with more zeros suits runs of
 * ones.
 */
function recipeFor(factor: number): Move[] {
  if (factor === 1) return [];
  const step = factor % 2 === 0 ? 0 : factor % 4 === 1 || factor === 3 ? 1 : -1;
  const even = factor - step;
  const shift = 31 - Math.clz32(even & -even);
  const finish = step === 0 ? undefined : step > 0 ? 'add' : 'subtract';
  return [...recipeFor(even / 2 ** shift), { shift, finish }];
}

const budget = { multiply: 190, 'multiply-signed-16': 44, 'multiply-unsigned-16': 0 } as const;

export const multiplyByConstants = definePass('multiply-by-constants', Flow, Flow, {
  Binary(node, { make, fresh }) {
    const { operator, to } = node;
    if (operator !== 'multiply' && operator !== 'multiply-signed-16') return node;
    const [x, factor] =
      typeof node.left === 'number' ? [node.right, node.left] : [node.left, node.right];
    if (typeof factor !== 'number' || factor === 0) return node;
    const recipe = recipeFor(Math.abs(factor));
    const isShort = operator === 'multiply-signed-16';
    if (cycles(recipe) > budget[operator] || (isShort && (factor << 16) >> 16 !== factor))
      return node;

    const steps: Instruction[] = [];
    const unary = (name: 'negate' | 'extend-16', operand: Operand): Operand => {
      const result = fresh('t');
      steps.push(make.Unary({ to: result, operator: name, operand }));
      return result;
    };
    const binary = (name: BinaryOperator, left: Operand, right: Operand): Operand => {
      const result = fresh('t');
      steps.push(make.Binary({ to: result, operator: name, left, right }));
      return result;
    };
    const operand = isShort ? unary('extend-16', x) : x;
    const product = recipe.reduce((sofar: Operand, { shift, finish }) => {
      const shifted = binary('shift-left', sofar, shift);
      return finish ? binary(finish, shifted, operand) : shifted;
    }, operand);
    const from = factor < 0 ? unary('negate', product) : product;
    const last = steps.pop();
    return last && 'to' in last ? [...steps, { ...last, to }] : make.Copy({ to, from });
  },
});
