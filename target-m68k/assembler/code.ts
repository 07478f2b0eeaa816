/** Builds the bytes of an instruction or a datum, with fixups for what is not known yet. */
import { append } from '../elf/bytes.ts';
import { fits } from '../elf/relocations.ts';
import { refuse } from './errors.ts';
import type { Code, Expression, Fixup } from './model.ts';

export function startCode(...words: number[]): Code {
  const code: Code = { bytes: [], fixups: [] };
  for (const word of words) append(code.bytes, 2, word);
  return code;
}

export function checkFit(value: number, size: number, signed: boolean, what = 'the value'): void {
  if (fits(value, size, signed)) return;
  refuse(`${what} ${value} does not fit in ${8 * size} bits${signed ? ' with a sign' : ''}`);
}

export function addValue(code: Code, size: number, value: Expression, signed = false): Code {
  const known = typeof value === 'bigint';
  if (known) checkFit(Number(value), size, signed);
  else
    code.fixups.push({
      offset: code.bytes.length,
      size,
      value,
      signed,
      relative: false,
      origin: 0,
    });
  append(code.bytes, size, known ? Number(value) : 0);
  return code;
}

/** Adds the distance to `value` from the place that `from` gives. */
export function addDistance(
  code: Code,
  size: number,
  value: Expression,
  from: Pick<Fixup, 'origin' | 'isBranch'>,
): Code {
  code.fixups.push({
    offset: code.bytes.length,
    size,
    value,
    signed: true,
    relative: true,
    ...from,
  });
  append(code.bytes, size, 0);
  return code;
}
