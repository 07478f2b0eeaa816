/** Resolves what names a piece of data (§6.1.1.2.1), or a place to go to (§7.2). */
import type { Span } from '../framework/span.ts';
import type { Bounds, TableShape } from '../languages/declarations.ts';
import { integerType, longType } from '../languages/numbers.ts';
import type { Parsed } from '../languages/syntax.ts';
import { expression } from './expressions.ts';
import { addressUnit, lookUp, misuse, type Resolver } from './resolver.ts';
import type { Out } from './scopes.ts';
import { bitField, numberType } from './sizes.ts';

type Expression = Parsed<'expression'>;
type Reference = Out<'reference'>;

export const wordsOf = ({ width, length }: TableShape): Bounds[] => [
  { lower: 0, upper: width * length - 1 },
];

function indexed(
  node: Extract<Expression, { kind: 'Indexed' }>,
  resolver: Resolver,
): Reference | undefined {
  const { span, text } = node;
  const meaning = lookUp(node, resolver);
  const subscripts = node.subscripts.map((subscript) => expression(subscript, resolver));
  if (meaning.is !== 'array' && meaning.is !== 'table' && meaning.is !== 'table element') {
    const advice = meaning.is === 'procedure' ? ': a call has round brackets' : '';
    return misuse(
      node,
      meaning,
      `not an array, so it takes no subscript here${advice}`,
      '4.3',
      resolver,
    );
  }
  const bounds = meaning.is === 'array' ? meaning.bounds : wordsOf(meaning.shape);
  if (bounds ? bounds.length !== subscripts.length : subscripts.length > 2) {
    const counts = `takes ${bounds?.length ?? '1 or 2'} subscript(s), not ${subscripts.length}`;
    const hint = 'give one index for each dimension';
    resolver.context.error(span, `'${text}' ${counts}`, { hint, section: '4.3' });
    return undefined;
  }
  if (meaning.is === 'table element') {
    const { table, shape, element } = meaning;
    return { kind: 'Field', span, table, type: element.type, shape, element, entry: subscripts[0] };
  }
  const type = meaning.is === 'array' ? meaning.type : integerType;
  return { kind: 'Element', span, name: meaning.name, type, bounds, subscripts };
}

/** A BYTE has no address of its own when addresses count words. */
export function checkAddressable(reference: Reference, span: Span, resolver: Resolver): void {
  if (reference.type.bits !== 8 || addressUnit(resolver) === 1) return;
  resolver.context.error(span, 'a BYTE has no address under word addressing', {
    hint: 'use --set addressing=byte, or --profile=xgc',
    section: '6.1.1.2.3',
  });
}

const hints: Partial<Record<Expression['kind'], string>> = {
  Applied: 'a call has no location; a subscript has square brackets',
  Number: 'a constant has no location',
  String: "a string's value is its address, so pass it by VALUE",
};

/** A word or part-word reference. `role` says what needs it; `undefined` follows an error. */
export function reference(
  node: Expression,
  role: string,
  resolver: Resolver,
): Reference | undefined {
  const { span } = node;
  switch (node.kind) {
    case 'Name': {
      const meaning = lookUp(node, resolver);
      if (meaning.is === 'variable') {
        return { kind: meaning.form, span, name: meaning.name, type: meaning.type };
      }
      const needsIndex = ['array', 'table', 'table element'].includes(meaning.is);
      const advice = node.text === resolver.procedure?.text ? ': ANSWER gives it its value' : '';
      const upshot = needsIndex ? 'needs a subscript' : `cannot be ${role}${advice}`;
      return misuse(node, meaning, `not a variable, so it ${upshot}`, '6.1.1.2.1', resolver);
    }
    case 'Indexed':
      return indexed(node, resolver);
    case 'Anonymous': {
      const type = node.type ? numberType(node.type, resolver) : integerType;
      const [unit, address] = [addressUnit(resolver), expression(node.address, resolver)];
      const anonymous: Reference = { kind: 'Anonymous', span, type, unit, address };
      checkAddressable(anonymous, span, resolver);
      return anonymous;
    }
    case 'Bits': {
      const whole = wordReference(node.operand, 'the word that BITS changes', resolver);
      const field = bitField(node, whole?.type.bits ?? 64, resolver);
      const type = field.bits > 32 ? longType : integerType;
      return whole && { kind: 'PartOf', span, type, ...field, whole };
    }
    default:
      resolver.context.error(span, `only a variable or other word reference can be ${role}`, {
        hint: hints[node.kind] ?? 'an expression has a value, but no location',
        section: '6.1.1.2.1',
      });
      return undefined;
  }
}

export function wordReference(
  node: Expression,
  role: string,
  resolver: Resolver,
): Reference | undefined {
  const found = reference(node, role, resolver);
  if (found?.kind !== 'PartOf' && !(found?.kind === 'Field' && found.element.part)) return found;
  resolver.context.error(node.span, `a part-word field has no location, so it cannot be ${role}`, {
    hint: 'a whole word reference is needed: copy it to a variable, and use that',
    section: '8.3.2.1',
  });
  return undefined;
}

export function destination(node: Expression, resolver: Resolver): Out<'destination'> | undefined {
  const { span } = node;
  if (node.kind !== 'Name' && !(node.kind === 'Indexed' && node.subscripts.length === 1)) {
    resolver.context.error(span, 'expected a label, or an element of a switch', { section: '7.2' });
    return undefined;
  }
  const meaning = lookUp(node, resolver);
  if (node.kind === 'Name' && meaning.is === 'label') {
    return { kind: meaning.formal ? 'ToLabelParameter' : 'ToLabel', span, name: meaning.name };
  }
  if (node.kind === 'Indexed' && meaning.is === 'switch') {
    const index = expression(node.subscripts[0], resolver);
    return { kind: 'ToSwitch', span, name: meaning.name, index };
  }
  const wanted = node.kind === 'Name' ? 'label' : 'switch';
  const complaint = meaning.is === 'switch' ? 'so it needs an index' : 'so it is no place to go to';
  return misuse(node, meaning, `not a ${wanted}, ${complaint}`, '7.2', resolver);
}
