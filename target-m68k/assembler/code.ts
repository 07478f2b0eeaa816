/** Builds the bytes of an instruction or a datum, with fixups for what is not known yet. */
import { append } from '../elf/bytes.ts';
import { fits } from '../elf/relocations.ts';
import { refuse } from './errors.ts';
import type { Code, Expression } from './model.ts';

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

/** Adds the distance to `value` from `origin`, which is an offset in the code. */
export function addDistance(code: Code, size: number, value: Expression, origin: number): Code {
  const offset = code.bytes.length;
  code.fixups.push({ offset, size, value, signed: true, relative: true, origin });
  append(code.bytes, size, 0);
  return code;
}
