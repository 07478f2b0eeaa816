/** Evaluates an expression to a required type, term by term, as the book's reference lays down. */
import type { Kind } from '../framework/language.ts';
import type { RangeChecked } from '../languages/expression-steps.ts';
import type { NumberType } from '../languages/numbers.ts';
import { fixedTerm } from './fixed-terms.ts';
import { isShift, operandsOf, ownType, rawType, workingType } from './operands.ts';
import {
  declaredRange,
  isShort,
  longFixed,
  promoted,
  whole,
  widthOfType,
} from './representation.ts';
import { type Go, type Source, sum } from './sums.ts';
import { constant, convert, type TypedValue, type Value } from './typed-nodes.ts';

/** `result` differs from `required` only under `--checks`, where it keeps a value from wrapping. */
export function evaluate(root: Source, required: NumberType, go: Go, result = required): Value {
  return sum(root, result, go, (node) => {
    const lone = primary(node, go);
    if (lone) return convert(lone, result);
    const operands = operandsOf(node);
    const types = [required, ...operands.types];
    const working = workingType({ ...operands, types });
    if (working.kind === 'fixed') {
      return fixedTerm(node, result, { working, types, primary: (each) => primary(each, go) }, go);
    }
    return convert({ value: allIn(node, working, go), type: working }, result);
  });
}

/** As an assignment to a variable of the type would leave it, even a BYTE. */
export function evaluateAndNarrow(node: Source, type: NumberType, go: Go): Value {
  const operand = evaluate(node, promoted(type), go);
  return type.bits === 8 ? { kind: 'Wrap', span: node.span, bits: 8, operand } : operand;
}

/** The floating and integer ways: every operation, in brackets too, is done in the one type. */
function allIn(root: Source, type: NumberType, go: Go): Value {
  return sum(root, type, go, (node) => {
    if (node.kind === 'Arithmetic') {
      const [left, right] = [allIn(node.left, type, go), allIn(node.right, type, go)];
      return { kind: 'Operation', span: node.span, operator: node.operator, type, left, right };
    }
    return node.kind === 'Bracket' ? allIn(node.inner, type, go) : evaluate(node, type, go);
  });
}

/** A typed primary or word-logic factor, in its own type. */
function primary(node: Source, go: Go): TypedValue | undefined {
  const type = ownType(node);
  if (!type) return undefined;
  const operand = rawBits(node, go);
  // An overlay, or a procedure in C, may have left anything in the word's upper half.
  const needsExtending = isShort(type) && (node.kind === 'Read' || node.kind === 'Call');
  const value: Value = needsExtending
    ? { kind: 'Wrap', span: node.span, bits: 16, operand }
    : operand;
  return { value, type: promoted(type) };
}

/** All the bits of a typed primary, as word logic sees them. Anything else is made an integer. */
export function rawBits(node: Source, go: Go): Value {
  const { span } = node;
  switch (node.kind) {
    case 'Integer':
      return constant(whole(node.value), promoted(node.type), span);
    case 'Read':
      return { kind: 'Read', span, reference: go.reference(node.reference) };
    case 'Call':
      return { ...node, actuals: node.actuals.map((actual) => go.actual(actual)) };
    case 'Typed':
      return evaluateAndNarrow(node.operand, node.type, go);
    case 'Checked':
      return checked(node, go);
    case 'Logic':
      return logic(node, go);
    case 'Bits': {
      const { bits, position } = node;
      const [from, to] = [widthOfType(rawType(node.operand)), widthOfType(rawType(node))];
      const operand = rawBits(node.operand, go);
      return { kind: 'Extract', span, bits, position, signed: false, from, to, operand };
    }
    case 'String':
    case 'Location':
    case 'AddressOf':
      return go.expression(node);
    default:
      return evaluate(node, rawType(node), go);
  }
}

function logic(node: Kind<typeof RangeChecked, 'Logic'>, go: Go): Value {
  const { operator, span } = node;
  const type = rawType(node);
  const widened = (side: Source): Value => {
    const operand = rawBits(side, go);
    return rawType(side).bits === type.bits ? operand : { kind: 'Wrap', span, bits: 64, operand };
  };
  const left = widened(node.left);
  const right = isShift(operator) ? rawBits(node.right, go) : widened(node.right);
  return { kind: 'Bitwise', span, operator, width: widthOfType(type), left, right };
}

function checked(node: Kind<typeof RangeChecked, 'Checked'>, go: Go): Value {
  const { type, span } = node;
  const wide = longFixed(type.fraction);
  const operand = evaluate(node.operand, type, go, wide);
  const range = declaredRange(type, node.unsigned);
  const value: Value = { kind: 'InRange', span, ...range, failure: 'fixed', operand };
  return convert({ value, type: wide }, type);
}
