/** How constants, bytes and declared items are written in dumps. */
import type { Bounds, Chunk, Item, ParameterType, Storage } from '../languages/declarations.ts';
import { type NumberType, type Rational, typeName } from '../languages/numbers.ts';

/** In decimal if that is exact, as it is for all that can be written; otherwise as a fraction. */
export function showRational({ numerator, denominator, negativeZero }: Rational): string {
  if (negativeZero) return '-0';
  const places = denominator.toString(2).length;
  const scaled = (numerator < 0n ? -numerator : numerator) * 10n ** BigInt(places);
  if (scaled % denominator !== 0n) return `${numerator}/${denominator}`;
  const digits = (scaled / denominator).toString().padStart(places + 1, '0');
  const fraction = digits.slice(-places).replace(/0+$/, '');
  return `${numerator < 0n ? '-' : ''}${digits.slice(0, -places)}${fraction && `.${fraction}`}`;
}

/** In quotes, with an octal escape for each byte that is not a plain printing character. */
export function showBytes(bytes: readonly number[]): string {
  const show = (byte: number): string =>
    byte >= 32 && byte < 127 && byte !== 34 && byte !== 92
      ? String.fromCharCode(byte)
      : `\\${byte.toString(8).padStart(3, '0')}`;
  return `"${bytes.map(show).join('')}"`;
}

/** `+4: 0000002a`: the offset, then the bytes in hexadecimal, a word at a time. */
export function showChunk({ offset, bytes }: Chunk): string {
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  return `+${offset}: ${hex.replace(/(.{8})(?=.)/g, '$1 ')}`;
}

const showBounds = (bounds: readonly Bounds[]): string =>
  bounds.length === 0
    ? ''
    : `[${bounds.map(({ lower, upper }) => `${lower}:${upper}`).join(', ')}]`;

/** The items of one declaration, with the word that says where they are stored. */
export function showItems(items: readonly Item[], storage: Storage): string {
  const [{ name, type, bounds, table }] = items;
  const names = items.map((item) => item.name + showBounds(item.bounds)).join(', ');
  const declared = table
    ? `TABLE ${name} [${table.width}, ${table.length}]`
    : `${typeName(type)}${bounds.length > 0 ? ' ARRAY' : ''} ${names}`;
  if (storage.kind === 'local') return declared;
  if (storage.kind === 'absolute') return `ABSOLUTE ${declared} / ${storage.address}`;
  if (storage.kind !== 'overlay') return `${storage.kind.toUpperCase()} ${declared}`;
  const offset = storage.offset === 0 ? '' : ` + ${storage.offset} bytes`;
  return `OVERLAY ${storage.base}${offset} WITH ${declared}`;
}

/** A procedure's type with a space after it, or nothing if it has none. */
export const showResult = (result: NumberType | undefined): string =>
  result ? `${typeName(result)} ` : '';

export function showParameterType(parameter: ParameterType): string {
  if (parameter.mode === 'procedure') return `${showResult(parameter.result)}PROCEDURE`;
  if (parameter.mode === 'array') return `${typeName(parameter.type)} ARRAY`;
  const mode = parameter.mode.replace('-pair', '').toUpperCase();
  return 'type' in parameter ? `${mode} ${typeName(parameter.type)}` : mode;
}
