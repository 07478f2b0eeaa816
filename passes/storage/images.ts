/** The bytes that a declaration starts with, in a form that is easy to cut and to overlay. */
import type { Chunk } from '../languages/declarations.ts';

/** The bytes that have been set, by offset. A huge array may have only a few. */
export type Image = Map<number, number>;

export function paint(image: Image, chunks: readonly Chunk[], start = 0): Image {
  for (const { offset, bytes } of chunks) {
    for (const [i, byte] of bytes.entries()) image.set(start + offset + i, byte);
  }
  return image;
}

/** Gathers neighbouring bytes into runs. */
export function chunksOf(image: Image): Chunk[] {
  const chunks: { offset: number; bytes: number[] }[] = [];
  for (const [offset, byte] of [...image].sort(([a], [b]) => a - b)) {
    if (!image.has(offset - 1)) chunks.push({ offset, bytes: [] });
    chunks[chunks.length - 1].bytes.push(byte);
  }
  return chunks;
}
