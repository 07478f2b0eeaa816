/** Resolves expressions and conditions (chapter 6). */
import { pairType } from '../expressions/pair-type.ts';
import type { Span } from '../framework/span.ts';
import { integerType, longType, type NumberType } from '../languages/numbers.ts';
import type { Parsed } from '../languages/syntax.ts';
import { needExtension } from '../text/extensions.ts';
import { call } from './calls.ts';
import { checkFitsLong, constantValue, isLong } from './constants.ts';
import { checkAddressable, reference, wordReference } from './references.ts';
import { addressUnit, lookUp, type Resolver } from './resolver.ts';
import type { Out } from './scopes.ts';
import { bitField, numberType } from './sizes.ts';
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

/** An integer too large for 64 bits will do as a real, if what is required is floating. */
export function number(
  node: Source,
  resolver: Resolver,
  required?: NumberType,
): Expression | undefined {
  const { span } = node;
  const constant = constantValue(node, resolver);
  if (!constant) return undefined;
  const value = BigInt.asIntN(64, constant.value.numerator);
  if (constant.real || (value !== constant.value.numerator && required?.kind === 'floating')) {
    return { kind: 'Real', span, value: constant.value };
  }
  checkFitsLong(constant, node, resolver);
  return { kind: 'Integer', span, value, type: isLong(constant) ? longType : integerType };
}

/** The digits of the lowest LONG INTEGER, which fit only once they have their sign. */
const isLowestSize = (node: Source): boolean =>
  node.kind === 'Number' && !node.real && !node.radix && node.value.numerator === 2n ** 63n;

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
function operand(node: Source, resolver: Resolver, required?: NumberType): Expression {
  if (node.kind === 'String') {
    resolver.context.error(node.span, 'a string is a whole expression, and cannot be an operand', {
      hint: 'INTEGER("...") gives its address as a number; LITERAL(c) gives a character',
      section: '10.4',
    });
  }
  return expression(node, resolver, required);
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

function resolve(node: Source, resolver: Resolver, required?: NumberType): Expression | undefined {
  const { span } = node;
  switch (node.kind) {
    case 'Number':
      return number(node, resolver, required);
    case 'String':
      return stringValue(node.text, span, resolver);
    case 'Name': {
      const { is } = lookUp(node, resolver);
      if (is === 'constant') return number(node, resolver, required);
      return is === 'procedure' ? functionCall(node, resolver) : read(node, resolver);
    }
    case 'Applied':
      return functionCall(node, resolver);
    case 'Location': {
      const found = wordReference(node.reference, 'the operand of LOCATION', resolver);
      if (found) checkAddressable(found, span, resolver);
      return found && { kind: 'Location', span, reference: found, unit: addressUnit(resolver) };
    }
    case 'Signed': {
      if (isLowestSize(node.operand)) return number(node, resolver, required);
      const inner = operand(node.operand, resolver, required);
      return node.sign === '-' ? { kind: 'Negate', span, operand: inner } : inner;
    }
    case 'Arithmetic': {
      const left = operand(node.left, resolver, required);
      return { ...node, left, right: operand(node.right, resolver, required) };
    }
    case 'Bracket':
      return { ...node, inner: expression(node.inner, resolver, required) };
    case 'Typed': {
      const type = numberType(node.type, resolver);
      return { kind: 'Typed', span, type, operand: expression(node.operand, resolver, type) };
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
        consequence: expression(node.consequence, resolver, required),
        alternative: expression(node.alternative, resolver, required),
      };
    default:
      return read(node, resolver);
  }
}

export function expression(node: Source, resolver: Resolver, required?: NumberType): Expression {
  return resolve(node, resolver, required) ?? placeholder(node.span);
}

export function condition(node: Parsed<'condition'>, resolver: Resolver): Out<'condition'> {
  if (node.kind === 'Compare') {
    return { ...node, left: operand(node.left, resolver), right: operand(node.right, resolver) };
  }
  return { ...node, left: condition(node.left, resolver), right: condition(node.right, resolver) };
}
