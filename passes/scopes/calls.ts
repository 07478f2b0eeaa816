/** Resolves a call, matching each actual parameter to its specification (§8.3). */

import { collect } from '../framework/walk.ts';
import { integerType, type NumberType, typeName } from '../languages/numbers.ts';
import { type Parsed, Syntax } from '../languages/syntax.ts';
import { showResult } from '../printers/literals.ts';
import { expression } from './expressions.ts';
import { specification } from './headings.ts';
import { destination, wordReference, wordsOf } from './references.ts';
import { lookUp, misuse, type Resolver, withArticle } from './resolver.ts';
import type { Heading, Out, OutForm } from './scopes.ts';

type Source = Parsed<'expression'>;
type Wanted = Heading['parameters'][number];

function agree(node: Source, given: string, wanted: string, resolver: Resolver): boolean {
  if (given === wanted) return true;
  const message = `type mismatch: this parameter must be exactly ${wanted}, but it is ${given}`;
  resolver.context.error(node.span, message, { section: '8.3' });
  return false;
}

/** An actual that must be a bare name: an array, table, switch or procedure. */
function namedActual(node: Source, wanted: Wanted, resolver: Resolver): Out<'actual'> | undefined {
  const { span } = node;
  const complaint = `this parameter must be the name of ${withArticle(wanted.mode)}`;
  if (node.kind !== 'Name') {
    resolver.context.error(span, complaint, { section: '8.3' });
    return undefined;
  }
  const meaning = lookUp(node, resolver);
  if (wanted.mode === 'array' && (meaning.is === 'array' || meaning.is === 'table')) {
    const type: NumberType = meaning.is === 'array' ? meaning.type : integerType;
    const bounds = meaning.is === 'array' ? meaning.bounds : wordsOf(meaning.shape);
    agree(node, `${typeName(type)} ARRAY`, `${typeName(wanted.type)} ARRAY`, resolver);
    return { kind: 'ArrayActual', span, name: meaning.name, type, bounds };
  }
  if (wanted.mode === 'procedure' && meaning.is === 'procedure') {
    const { heading, name } = meaning;
    if (wanted.inner) agree(node, specification(heading), specification(wanted.inner), resolver);
    else {
      const [given, needed] = [heading, wanted].map(({ result }) => showResult(result));
      agree(node, `${given}PROCEDURE`, `${needed}PROCEDURE`, resolver);
    }
    return { kind: 'ProcedureActual', span, name, signature: heading };
  }
  if (wanted.mode === meaning.is && (meaning.is === 'table' || meaning.is === 'switch')) {
    return {
      kind: meaning.is === 'table' ? 'TableActual' : 'SwitchActual',
      span,
      name: meaning.name,
    };
  }
  return misuse(node, meaning, `but ${complaint}`, '8.3', resolver);
}

function actual(node: Source, wanted: Wanted, resolver: Resolver): Out<'actual'> | undefined {
  const { span } = node;
  switch (wanted.mode) {
    case 'value': {
      const { type } = wanted;
      return { kind: 'ValueActual', span, value: expression(node, resolver, type), type };
    }
    case 'value-pair':
      return { kind: 'ValuePair', span, value: expression(node, resolver) };
    case 'location':
    case 'location-pair': {
      const reference = wordReference(node, 'a LOCATION parameter', resolver);
      if (!reference) return undefined;
      if (wanted.mode !== 'location') return { kind: 'LocationPair', span, reference };
      agree(node, typeName(reference.type), typeName(wanted.type), resolver);
      return { kind: 'LocationActual', span, reference };
    }
    case 'label': {
      const place = destination(node, resolver);
      return place && { kind: 'LabelActual', span, destination: place };
    }
    default:
      return namedActual(node, wanted, resolver);
  }
}

/** Actuals that cannot be matched to formals may still hold names that are not declared. */
function lookUpAll(actuals: readonly Source[], resolver: Resolver): void {
  for (const each of actuals) {
    for (const name of collect(Syntax, each, 'Name', 'Indexed', 'Applied')) lookUp(name, resolver);
  }
}

/** `node` is a name, alone or with actuals. `undefined` follows an error. */
export function call(node: Source, resolver: Resolver): OutForm<'Call'> | undefined {
  if (node.kind !== 'Name' && node.kind !== 'Applied') return undefined;
  const { span, text } = node;
  const meaning = lookUp(node, resolver);
  const given = node.kind === 'Applied' ? node.actuals : [];
  if (meaning.is !== 'procedure') {
    lookUpAll(given, resolver);
    const advice = meaning.is === 'array' ? ': a subscript has square brackets' : '';
    return misuse(
      node,
      meaning,
      `not a procedure, so it cannot be called${advice}`,
      '7.3',
      resolver,
    );
  }
  const { result, parameters } = meaning.heading;
  if (given.length !== parameters.length) {
    lookUpAll(given, resolver);
    const counts = `takes ${parameters.length} parameter(s), but is given ${given.length}`;
    resolver.context.error(span, `'${text}' ${counts}`, {
      hint: `it is ${specification(meaning.heading)}`,
      section: '8.2',
    });
    return undefined;
  }
  const actuals = given.flatMap((each, i) => actual(each, parameters[i], resolver) ?? []);
  return { kind: 'Call', span, name: meaning.name, result, actuals };
}
