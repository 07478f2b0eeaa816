/** Resolves expressions and conditions (chapter 6). */
import { pairType } from '../expressions/pair-type.ts';
import type { Span } from '../framework/span.ts';
import { integerType, longType } from '../languages/numbers.ts';
import type { Parsed } from '../languages/syntax.ts';
import { needExtension } from '../text/extensions.ts';
import { call } from './calls.ts';
import { constantValue, isLong, numberType } from './constants.ts';
import { bitField, checkAddressable, reference, wordReference } from './references.ts';
import { addressUnit, lookUp, type Resolver } from './resolver.ts';
import type { Out } from './scopes.ts';
import { stringValue } from './strings.ts';

type Source = Parsed<'expression'>;
type Expression = Out<'expression'>;

/** Stands in for an expression that had an error, so that the search for others can go on. */
export const placeholder = (span: Span): Expression => ({
  kind: 'Integer',
  span,
  value: 1n,
  type: integerType,
});

export function number(node: Source, resolver: Resolver): Expression | undefined {
  const { span } = node;
  const constant = constantValue(node, resolver);
  if (!constant || constant.real) return constant && { kind: 'Real', span, value: constant.value };
  const { numerator } = constant.value;
  if (numerator > 2n ** 63n || numerator < -(2n ** 63n)) {
    resolver.context.error(span, 'this integer does not fit in 64 bits', {
      hint: 'for a real number, write a point or an exponent',
      section: '10.2',
    });
  }
  const type = isLong(constant) ? longType : integerType;
  return { kind: 'Integer', span, value: BigInt.asIntN(64, numerator), type };
}

function functionCall(node: Source, resolver: Resolver): Expression | undefined {
  const called = call(node, resolver);
  if (!called || called.result || !('text' in node)) return called;
  const message = `the procedure '${node.text}' has no type, so it gives no value to use here`;
  resolver.context.error(node.span, message, { section: '8.1' });
  return undefined;
}

function read(node: Source, resolver: Resolver): Expression | undefined {
  const found = reference(node, 'used as a number', resolver);
  return found && { kind: 'Read', span: node.span, reference: found };
}

/** An operand of an operator, which a string cannot be. */
function operand(node: Source, resolver: Resolver): Expression {
  if (node.kind === 'String') {
    resolver.context.error(node.span, 'a string is a whole expression, and cannot be an operand', {
      hint: 'INTEGER("...") gives its address as a number; LITERAL(c) gives a character',
      section: '10.4',
    });
  }
  return expression(node, resolver);
}

/** An operand of word logic or BITS, which must have a type so that it has bits. */
function typedPrimary(node: Source, resolver: Resolver): Expression {
  const resolved = operand(node, resolver);
  if (resolved.kind === 'Integer' && node.kind === 'Name') {
    needExtension('bracketed-logic', 'a CONSTANT in word logic', node.span, resolver.context);
  }
  if (resolved.kind !== 'Real') return resolved;
  if (node.kind === 'Name') return { kind: 'Bracket', span: node.span, inner: resolved };
  resolver.context.error(node.span, 'a real constant has no type, so it has no bits to work on', {
    hint: 'give it one, as in FIXED(16,8)(1.5)',
    section: '6.1.2',
  });
  return placeholder(node.span);
}

function resolve(node: Source, resolver: Resolver): Expression | undefined {
  const { span } = node;
  switch (node.kind) {
    case 'Number':
      return number(node, resolver);
    case 'String':
      return stringValue(node.text, span, resolver);
    case 'Name': {
      const { is } = lookUp(node, resolver);
      return (is === 'constant' ? number : is === 'procedure' ? functionCall : read)(
        node,
        resolver,
      );
    }
    case 'Applied':
      return functionCall(node, resolver);
    case 'Location': {
      const found = wordReference(node.reference, 'the operand of LOCATION', resolver);
      if (found) checkAddressable(found, span, resolver);
      return found && { kind: 'Location', span, reference: found, unit: addressUnit(resolver) };
    }
    case 'Signed': {
      const inner = operand(node.operand, resolver);
      return node.sign === '-' ? { kind: 'Negate', span, operand: inner } : inner;
    }
    case 'Arithmetic':
      return { ...node, left: operand(node.left, resolver), right: operand(node.right, resolver) };
    case 'Bracket':
      return { ...node, inner: expression(node.inner, resolver) };
    case 'Typed': {
      const type = numberType(node.type, resolver);
      return { kind: 'Typed', span, type, operand: expression(node.operand, resolver) };
    }
    case 'Logic': {
      const left = typedPrimary(node.left, resolver);
      return { ...node, left, right: typedPrimary(node.right, resolver) };
    }
    case 'Bits': {
      const word = typedPrimary(node.operand, resolver);
      const width = Math.max(32, pairType(word).bits);
      return { kind: 'Bits', span, ...bitField(node, width, resolver), operand: word };
    }
    case 'Conditional':
      return {
        ...node,
        condition: condition(node.condition, resolver),
        consequence: expression(node.consequence, resolver),
        alternative: expression(node.alternative, resolver),
      };
    default:
      return read(node, resolver);
  }
}

export function expression(node: Source, resolver: Resolver): Expression {
  return resolve(node, resolver) ?? placeholder(node.span);
}

export function condition(node: Parsed<'condition'>, resolver: Resolver): Out<'condition'> {
  if (node.kind === 'Compare') {
    return { ...node, left: operand(node.left, resolver), right: operand(node.right, resolver) };
  }
  return { ...node, left: condition(node.left, resolver), right: condition(node.right, resolver) };
}
