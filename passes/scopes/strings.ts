/** The bytes of a string (§10.4). */
import type { Span } from '../framework/span.ts';
import { addressUnit, type Resolver } from './resolver.ts';
import type { Out } from './scopes.ts';

const named = new Map(
  Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, '"': 34, "'": 39, '\\': 92 }),
);

/** Splitting on this leaves the escapes, without their backslashes, at the odd places. */
const escapes = /\\([0-7]{1,3}|x[\da-fA-F]{1,2}|[abtnvfr"'\\])/;

const encoder = new TextEncoder();

function escaped(code: string): number {
  const number = code[0] === 'x' ? Number.parseInt(code.slice(1), 16) : Number.parseInt(code, 8);
  return named.get(code) ?? number & 255;
}

/** The characters alone, in UTF-8. An unknown escape stays as it is written. */
export function characters(text: string, withEscapes: boolean): number[] {
  const bytes: number[] = [];
  for (const [i, part] of (withEscapes ? text.split(escapes) : [text]).entries()) {
    if (i % 2 === 1) bytes.push(escaped(part));
    else for (const byte of encoder.encode(part)) bytes.push(byte);
  }
  return bytes;
}

export const hasEscapes = ({ context }: Resolver): boolean =>
  context.settings.profile.extensions.includes('escapes');

export function stringValue(text: string, span: Span, resolver: Resolver): Out<'expression'> {
  const bytes = characters(text, hasEscapes(resolver));
  const counted = resolver.context.settings.profile.strings === 'counted';
  if (counted && bytes.length > 255) {
    const message = `a counted string holds at most 255 characters, not ${bytes.length}`;
    const hint = 'split it, or use --set strings=c';
    resolver.context.error(span, message, { hint, section: 'D.2' });
  }
  const length = counted ? [bytes.length & 255] : [];
  return { kind: 'String', span, bytes: [...length, ...bytes, 0], unit: addressUnit(resolver) };
}
