/** Turns the bytes of a source file into text. */
import type { SourceFile } from '../framework/span.ts';
import { limits } from '../limits.ts';

/** Where Windows-1252 differs from the first 256 characters of Unicode. */
const windowsRow = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function characters(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) {
    // Padding may leave one byte over.
    return new TextDecoder('utf-16le').decode(bytes.subarray(0, bytes.length & ~1));
  }
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    return characters(bytes.map((byte, i) => bytes[i ^ 1] ?? byte));
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (b) => windowsRow[b - 128] ?? String.fromCharCode(b)).join('');
  }
}

/** The file's text, or the reason why it cannot be a source. */
export function decodeSource(name: string, bytes: Uint8Array): SourceFile | string {
  if (bytes.length > limits.sourceBytes) {
    return `${name} is too large: the limit for a source file is ${limits.sourceBytes >> 20} MiB`;
  }
  const all = characters(bytes);
  let end = all.length;
  while (end > 0 && '\0\x1a\r\n\f\t '.includes(all[end - 1])) end--;
  const text = `${all.slice(0, end)}\n`.replace(/\r\n?/g, '\n');
  return text.includes('\0') ? `${name} is a binary file, not Coral 66 text` : { name, text };
}
