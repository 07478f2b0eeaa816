/** Works out an expression as far as the assembler can, leaving symbols to the linker. */
import { refuse } from './errors.ts';
import { type AssemblySymbol, type Expression, offsetOf } from './model.ts';

/** `constant + plus - minus`. */
export interface Value {
  readonly constant: bigint;
  readonly plus?: AssemblySymbol;
  readonly minus?: AssemblySymbol;
}

interface Operator {
  readonly precedence: number;
  readonly apply: (left: bigint, right: bigint) => bigint;
}

const divisor = (value: bigint): bigint => value || refuse('division by zero');
const distance = (value: bigint): bigint => (value < 0n || value > 64n ? 64n : value);
const truth = (holds: boolean): bigint => (holds ? -1n : 0n);

/** GNU as ranks these differently from C. There is no `|`, because that starts a comment. */
export const OPERATORS: Readonly<Record<string, Operator>> = {
  '*': { precedence: 5, apply: (left, right) => left * right },
  '/': { precedence: 5, apply: (left, right) => left / divisor(right) },
  '%': { precedence: 5, apply: (left, right) => left % divisor(right) },
  '<<': { precedence: 5, apply: (left, right) => left << distance(right) },
  '>>': { precedence: 5, apply: (left, right) => BigInt.asUintN(64, left) >> distance(right) },
  '&': { precedence: 4, apply: (left, right) => left & right },
  '^': { precedence: 4, apply: (left, right) => left ^ right },
  '!': { precedence: 4, apply: (left, right) => left | ~right },
  '+': { precedence: 3, apply: (left, right) => left + right },
  '-': { precedence: 3, apply: (left, right) => left - right },
  '==': { precedence: 2, apply: (left, right) => truth(left === right) },
  '!=': { precedence: 2, apply: (left, right) => truth(left !== right) },
  '<>': { precedence: 2, apply: (left, right) => truth(left !== right) },
  '<': { precedence: 2, apply: (left, right) => truth(left < right) },
  '>': { precedence: 2, apply: (left, right) => truth(left > right) },
  '<=': { precedence: 2, apply: (left, right) => truth(left <= right) },
  '>=': { precedence: 2, apply: (left, right) => truth(left >= right) },
  '&&': { precedence: 1, apply: (left, right) => BigInt(left !== 0n && right !== 0n) },
};

/** Bounds the work on `.set` symbols, which may be defined in a circle. */
const MOST_STEPS = 2000;

/** Two labels of one section cancel, once the distance between them is `settled`. */
function sum(left: Value, right: Value, settled: boolean): Value | undefined {
  if ((left.plus && right.plus) || (left.minus && right.minus)) return undefined;
  const constant = left.constant + right.constant;
  const plus = left.plus ?? right.plus;
  const minus = left.minus ?? right.minus;
  const [to, from] = [plus?.label, minus?.label];
  if (to && from && to.section === from.section && (settled || to.stretch === from.stretch)) {
    return { constant: constant + BigInt(offsetOf(to) - offsetOf(from)) };
  }
  return { constant, plus, minus };
}

export function isConstant({ plus, minus }: Value): boolean {
  return !plus && !minus;
}

function combine(operator: string, left: Value, right: Value, settled: boolean): Value | undefined {
  if (isConstant(left) && isConstant(right)) {
    const exact = OPERATORS[operator].apply(left.constant, right.constant);
    return { constant: BigInt.asIntN(64, exact) };
  }
  if (operator === '+') return sum(left, right, settled);
  if (operator !== '-') return undefined;
  return sum(left, { constant: -right.constant, plus: right.minus, minus: right.plus }, settled);
}

/** The value, unless the expression does something to an address that a linker could not. */
export function evaluate(whole: Expression, settled: boolean): Value | undefined {
  let steps = 0;
  function visit(expression: Expression): Value | undefined {
    if (typeof expression === 'bigint') return { constant: expression };
    if (++steps > MOST_STEPS) refuse('this expression is circular, or too complicated');
    if ('name' in expression) {
      const { equals } = expression;
      return equals === undefined ? { constant: 0n, plus: expression } : visit(equals);
    }
    const left = visit(expression.left);
    const right = visit(expression.right);
    return left && right && combine(expression.operator, left, right, settled);
  }
  return visit(whole);
}

/** The expression as a number if it is known already, or else as it is. */
export function folded(expression: Expression): Expression {
  const value = evaluate(expression, false);
  return value && isConstant(value) ? value.constant : expression;
}
