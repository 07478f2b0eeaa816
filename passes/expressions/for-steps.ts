/** The arithmetic of a STEP element (§7.10.1): when it is exhausted, and how it moves on. */
import type { Kind, Sort } from '../framework/language.ts';
import type { Make } from '../framework/make.ts';
import type { Loopless, WellTyped } from '../languages/expression-steps.ts';
import { typeName } from '../languages/numbers.ts';
import { floatingBits } from './ieee.ts';
import {
  declaredRange,
  isShort,
  promoted,
  signedRange,
  valueOfSteps,
  whole,
  wrapsAt,
} from './representation.ts';

type Maker = Make<typeof Loopless>;
type Expression = Sort<typeof Loopless, 'expression'>;
type Condition = Sort<typeof Loopless, 'condition'>;
type Statement = Sort<typeof Loopless, 'statement'>;

export interface Stepping {
  readonly variable: Sort<typeof Loopless, 'reference'>;
  /** A constant or a temporary, so it may be used more than once. */
  readonly step: Expression;
  /** As it was written, for run-time errors to name its place. */
  readonly element: Kind<typeof WellTyped, 'Step'>;
}

function current({ variable }: Stepping, make: Maker): Expression {
  const operand = make.Read({ reference: variable });
  return isShort(variable.type) ? make.Wrap({ bits: 16, operand }) : operand;
}

/** The sign of a constant step, once it is rounded. */
function signOf(step: Expression): bigint | undefined {
  if (step.kind !== 'Constant') return undefined;
  const { type, value } = step;
  const size =
    type.kind === 'floating' ? BigInt.asUintN(type.bits - 1, floatingBits(value, type)) : 1n;
  return size === 0n ? 0n : value.numerator;
}

/**
 * Whether the variable is above `upper` on its way up, or below `lower` on its way down. Nothing
 * is subtracted, so unlike the manual's (v1 - v3) * v2 > 0 this cannot overflow.
 */
export function isBeyond(
  loop: Stepping,
  upper: Expression,
  lower: Expression,
  make: Maker,
): Condition {
  const type = promoted(loop.variable.type);
  const compare = (left: Expression, operator: '<' | '>', right: Expression): Condition =>
    make.Comparison({ operator, type, left, right });
  const above = compare(current(loop, make), '>', upper);
  const below = compare(current(loop, make), '<', lower);
  const sign = signOf(loop.step);
  if (sign) return sign > 0n ? above : below;
  const zero = make.Constant({ type, value: whole(0n) });
  return make.Or({
    left: make.And({ left: compare(loop.step, '>', zero), right: above }),
    right: make.And({ left: compare(loop.step, '<', zero), right: below }),
  });
}

/** Fails if the variable is within one step of the end of its type. */
function overflowCheck(loop: Stepping, make: Maker): Statement {
  const type = promoted(loop.variable.type);
  const { lowest, highest } = signedRange(wrapsAt(loop.variable.type));
  const [upper, lower] = [highest, lowest].map((end) => {
    const left = make.Constant({ type, value: valueOfSteps(end, type) });
    return make.Operation({ operator: '-', type, left, right: loop.step });
  });
  const condition = isBeyond(loop, upper, lower, make);
  const consequence: Statement = { kind: 'Fail', span: loop.element.span, failure: 'step' };
  return make.If({ condition, consequence, alternative: undefined });
}

export function increment(loop: Stepping, checks: boolean, make: Maker): Statement[] {
  const { variable: target, step: right } = loop;
  const { span } = loop.element.step;
  const { type } = target;
  const left = current(loop, make);
  const sum =
    typeName(type) === 'INTEGER'
      ? make.Binary({ operator: 'step', left, right })
      : make.Operation({ operator: '+', type: promoted(type), left, right });
  if (!checks || type.kind === 'floating') return [make.Assign({ target, value: sum })];
  const value: Expression =
    type.kind === 'fixed'
      ? { kind: 'InRange', span, ...declaredRange(type, false), failure: 'fixed', operand: sum }
      : sum;
  return [overflowCheck(loop, make), make.Assign({ target, value })];
}
