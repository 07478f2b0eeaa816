/** The bytes that a quoted string stands for. */
import { utf8 } from '../elf/bytes.ts';
import { refuse } from './errors.ts';

const ESCAPES: Readonly<Record<string, number>> = { b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** The bytes of text that has lost its quotes but still has its backslashes. */
export function unescapedBytes(text: string): number[] {
  const bytes: number[] = [];
  const parts = text.matchAll(/\\([0-7]{1,3})|\\[xX]([\da-fA-F]+)|\\(.)|[^\\]+/gsu);
  for (const [whole, octal, hexadecimal, escaped] of parts) {
    if (octal) bytes.push(Number.parseInt(octal, 8) & 0xff);
    else if (hexadecimal) bytes.push(Number.parseInt(hexadecimal.slice(-2), 16));
    else if (escaped in ESCAPES) bytes.push(ESCAPES[escaped]);
    else for (const byte of utf8(escaped ?? whole)) bytes.push(byte);
  }
  return bytes;
}

export function stringBytes(quoted: string): number[] {
  const closed = /^"[^"]*"$/.test(quoted.replace(/\\./gs, ''));
  if (!closed) refuse(`expected a string in double quotes, found '${quoted}'`);
  return unescapedBytes(quoted.slice(1, -1));
}

export function stringText(quoted: string): string {
  return new TextDecoder().decode(new Uint8Array(stringBytes(quoted)));
}
