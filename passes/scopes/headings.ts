/** What a procedure expects of its callers (§8.3). */
import type { Signature } from '../languages/declarations.ts';
import type { NumberType } from '../languages/numbers.ts';
import type { Parsed } from '../languages/syntax.ts';
import { showParameterType, showResult } from '../printers/literals.ts';
import type { Resolver } from './resolver.ts';
import type { Heading } from './scopes.ts';
import { numberType } from './sizes.ts';

const optionalType = (type: Parsed<'type'> | undefined, r: Resolver): NumberType | undefined =>
  type && numberType(type, r);

function parameterType(
  spec: Parsed<'parameter'>,
  resolver: Resolver,
): Heading['parameters'][number] {
  const { mode, names } = spec;
  if (mode === 'procedure') {
    const inner = headingOf(spec.type, spec.parameters, resolver);
    return { mode, result: inner.result, inner: names.length > 0 ? inner : undefined };
  }
  if (mode !== 'value' && mode !== 'location' && mode !== 'array') return { mode };
  const type = optionalType(spec.type, resolver);
  if (type) return { mode, type };
  return { mode: mode === 'value' ? 'value-pair' : 'location-pair' };
}

export function headingOf(
  result: Parsed<'type'> | undefined,
  specs: readonly Parsed<'parameter'>[],
  resolver: Resolver,
): Heading {
  const parameters = specs.map((spec) => parameterType(spec, resolver));
  return { result: optionalType(result, resolver), parameters };
}

/** The signature as a specification writes it. Two signatures agree if these do. */
export function specification({ result, parameters }: Signature): string {
  const list = parameters.map(showParameterType).join(', ');
  return `${showResult(result)}PROCEDURE${list && ` (${list})`}`;
}
