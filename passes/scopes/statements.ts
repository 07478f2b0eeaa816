/** Resolves statements (chapter 7). */
import { pairType } from '../expressions/pair-type.ts';
import { collect } from '../framework/walk.ts';
import type { CodeText } from '../languages/declarations.ts';
import { Resolved } from '../languages/resolved.ts';
import type { Parsed } from '../languages/syntax.ts';
import { blockContents } from './blocks.ts';
import { call } from './calls.ts';
import { isCommon } from './common.ts';
import { condition, expression, number, placeholder } from './expressions.ts';
import { destination, reference, wordReference } from './references.ts';
import type { Resolver } from './resolver.ts';
import type { Out } from './scopes.ts';
import { characters } from './strings.ts';

type Source = Parsed<'statement'>;
type Statement = Out<'statement'>;

function forElement(node: Parsed<'forElement'>, resolver: Resolver): Out<'forElement'> {
  const resolve = (each: Parsed<'expression'>): Out<'expression'> => expression(each, resolver);
  if (node.kind === 'Step') {
    const [first, step, limit] = [node.first, node.step, node.limit].map(resolve);
    return { ...node, first, step, limit };
  }
  const value = resolve(node.value);
  if (node.kind === 'Single') return { ...node, value };
  const once = resolver.context.settings.profile['for-while'] === 'once';
  return { ...node, value, condition: condition(node.condition, resolver), once };
}

const varyingKinds = [
  'Read',
  'Call',
  'Location',
  'String',
  'Typed',
  'Bits',
  'Conditional',
] as const;

/** An operand that may be an immediate is worked out now if it can be, as no later pass must. */
function codeInput(
  { constraint, value }: Parsed<'operand'>,
  resolver: Resolver,
): Out<'expression'> {
  const resolved = expression(value, resolver);
  const varying = collect(Resolved, resolved, ...varyingKinds).length > 0;
  // Unless it must be a constant, real arithmetic is rounded step by step, at run time.
  const letters = collect(Resolved, resolved, 'Real').length > 0 ? /[E-H]/ : /[ingXI-PR]/;
  const wanted = letters.test(constraint) && !varying;
  return (wanted && number(value, resolver)) || resolved;
}

function constantIn(
  input: Out<'expression'> | undefined,
  { context }: Resolver,
): CodeText['operands'][number]['constant'] {
  if (input?.kind === 'Integer') return Number(input.value);
  if (input?.kind === 'Real') return 'real';
  // The linker deals in byte addresses, and cannot divide one by four.
  const isAddress = input?.kind === 'Location' || input?.kind === 'String';
  return isAddress && context.settings.profile.addressing === 'byte' ? 'address' : undefined;
}

function code(node: Extract<Source, { kind: 'Code' }>, resolver: Resolver): Statement | undefined {
  const outputs = node.outputs.flatMap(
    ({ value }) => reference(value, 'an output', resolver) ?? [],
  );
  const inputs = node.inputs.map((operand) => codeInput(operand, resolver));
  if (outputs.length < node.outputs.length) return undefined;
  const types = [...outputs.map(({ type }) => type), ...inputs.map(pairType)];
  const operands = [...node.outputs, ...node.inputs].map(({ constraint }, i) => ({
    // What follows `#` in an alternative is no constraint (§E.2.3).
    constraint: constraint.replace(/\s|#[^,]*/g, ''),
    output: i < outputs.length,
    type: types[i],
    constant: constantIn(inputs[i - outputs.length], resolver),
  }));
  const template = new TextDecoder().decode(Uint8Array.from(characters(node.template, true)));
  const text = { template, operands, clobbers: node.clobbers.map((clobber) => clobber.text) };
  return { kind: 'Code', span: node.span, text, outputs, inputs };
}

function answer(
  node: Extract<Source, { kind: 'Answer' }>,
  resolver: Resolver,
): Statement | undefined {
  const { procedure, context } = resolver;
  const value = expression(node.value, resolver, procedure?.result);
  if (procedure?.result) return { ...node, value, type: procedure.result };
  const place = procedure ? `'${procedure.text}' has no type` : 'this is outside any procedure';
  context.error(node.span, `ANSWER gives a typed procedure its value, but ${place}`, {
    hint: procedure && 'write a type, such as INTEGER, before PROCEDURE',
    section: '7.4',
  });
  return undefined;
}

/** `undefined` is a statement that does nothing, or one that had an error. */
function resolve(node: Source, resolver: Resolver): Statement | undefined {
  const { span } = node;
  switch (node.kind) {
    case 'Begin': {
      if (node.declarations.length === 0) {
        return { kind: 'Sequence', span, body: node.body.map((each) => statement(each, resolver)) };
      }
      const inner = { ...resolver, presetBar: resolver.presetBar ?? 'in an inner block' };
      return resolver.scopes.inBlock(() => blockContents(node, inner));
    }
    case 'Labelled': {
      const meaning = resolver.scopes.find(node.label.text)?.meaning;
      const rest = statement(node.statement, resolver);
      if (meaning?.is !== 'label') return rest;
      const [name, common] = [meaning.name, isCommon(meaning.name, resolver)];
      return { kind: 'Sequence', span, body: [{ kind: 'Label', span, name, common }, rest] };
    }
    case 'Assign': {
      const target = reference(node.target, 'assigned to', resolver);
      const value = expression(node.value, resolver, target?.type);
      return target && { ...node, target, value };
    }
    case 'Perform': {
      const called = call(node.call, resolver);
      return called && { ...node, call: called };
    }
    case 'Goto': {
      const place = destination(node.destination, resolver);
      return place && { ...node, destination: place };
    }
    case 'Answer':
      return answer(node, resolver);
    case 'If':
      return {
        ...node,
        condition: condition(node.condition, resolver),
        consequence: statement(node.consequence, resolver),
        alternative: node.alternative && statement(node.alternative, resolver),
      };
    case 'For': {
      const variable = wordReference(node.variable, 'the variable of a FOR', resolver);
      const elements = node.elements.map((element) => forElement(element, resolver));
      const body = statement(node.body, resolver);
      return variable ? { ...node, variable, elements, body } : body;
    }
    case 'Code':
      return code(node, resolver);
    case 'Skipped': {
      // It may have held the procedure's ANSWER, whose lack would then be a false error.
      const type = resolver.procedure?.result;
      return type && { kind: 'Answer', span, value: placeholder(span), type };
    }
    case 'Dummy':
      return undefined;
  }
}

export function statement(node: Source, resolver: Resolver): Statement {
  return resolve(node, resolver) ?? { kind: 'Sequence', span: node.span, body: [] };
}
