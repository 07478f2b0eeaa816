/** Big-endian numbers in arrays of bytes. */

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

export function isPowerOfTwo(value: number): boolean {
  return value >= 1 && Number.isInteger(Math.log2(value));
}

/** Stores the low `size` bytes of `value`, where `size` is at most 4. */
export function store(
  bytes: Uint8Array | number[],
  offset: number,
  size: number,
  value: number,
): void {
  for (let index = 0; index < size; index++) {
    bytes[offset + index] = (value >> (8 * (size - 1 - index))) & 0xff;
  }
}

export function append(bytes: number[], size: number, value: number): void {
  store(bytes, bytes.length, size, value);
}

/** The unsigned number in `size` bytes. */
export function load(bytes: Uint8Array, offset: number, size: number): number {
  let value = 0;
  for (let index = 0; index < size; index++) value = value * 256 + bytes[offset + index];
  return value;
}

const encoder = new TextEncoder();

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Appends text and the zero that ends it. */
export function appendString(bytes: number[], text: string): void {
  for (const byte of utf8(text)) bytes.push(byte);
  bytes.push(0);
}
