/** Parses numerical constants (§10.2, §10.3) to their exact values. */
import type { Rational } from '../languages/numbers.ts';
import type { Parsed, Radix } from '../languages/syntax.ts';
import { limits } from '../limits.ts';
import type { Cursor } from './cursor.ts';

const section = '10.2';

const radixes = {
  OCTAL: { base: 8n, prefix: '0o', shape: /^([0-7]+)(?:\.([0-7]+))?$/ },
  HEX: { base: 16n, prefix: '0x', shape: /^([\da-f]+)(?:\.([\da-f]+))?$/i },
  BINARY: { base: 2n, prefix: '0b', shape: /^([01]+)(?:\.([01]+))?$/ },
} as const;

function scaled(digits: bigint, base: bigint, power: number): Rational {
  const factor = base ** BigInt(Math.abs(power));
  return power < 0
    ? { numerator: digits, denominator: factor }
    : { numerator: digits * factor, denominator: 1n };
}

function checkSize(size: number, cursor: Cursor): void {
  if (size <= limits.digits) return;
  cursor.fail(`this number passes the limit of ${limits.digits} digits`, { section });
}

export function decimalNumber(cursor: Cursor): Parsed<'expression'> {
  const { text, span } = cursor.peek();
  const [mantissa, exponent] = text.split(/[eE@&⏨]/);
  const [whole, fraction = ''] = mantissa.split('.');
  checkSize(Math.max(text.length, Math.abs(Number(exponent ?? 0))), cursor);
  cursor.next();
  const digits = BigInt(whole + fraction || 1);
  const value = scaled(digits, 10n, Number(exponent ?? 0) - fraction.length);
  return { kind: 'Number', span, value, real: /\D/.test(text), radix: undefined };
}

/** What follows OCTAL, HEX or BINARY. A macro may have put a name or number in the brackets. */
export function radixNumber(radix: Radix, cursor: Cursor): Parsed<'expression'> {
  const start = cursor.peek(-1).span;
  const { base, prefix, shape } = radixes[radix];
  cursor.expect('(', section);
  const { span } = cursor.peek();
  let text = '';
  while (cursor.mark() === '?') text += cursor.next().text;
  checkSize(text.length, cursor);
  const [, whole, fraction = ''] =
    shape.exec(text) ?? cursor.fail(`'${text}' is not a number in base ${base}`, { section }, span);
  cursor.expect(')', section);
  const value = scaled(BigInt(prefix + whole + fraction), base, -fraction.length);
  return { kind: 'Number', span: cursor.since(start), value, real: fraction !== '', radix };
}

export function literal(cursor: Cursor): Parsed<'expression'> {
  const { text, span } = cursor.peek();
  const code = text.codePointAt(0) ?? 0;
  if (code < 32 || code > 126) {
    cursor.fail('LITERAL takes a printing ASCII character or a space', { section: '10.3' });
  }
  cursor.next();
  const value = { numerator: BigInt(code), denominator: 1n };
  return { kind: 'Number', span, value, real: false, radix: undefined };
}
