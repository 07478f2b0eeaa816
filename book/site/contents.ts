/** Reads the order of the book from its table of contents. */
import { posix } from 'node:path';

export interface Entry {
  /** The heading that it comes under. */
  readonly part: string;
  readonly number?: string;
  readonly title: string;
  /** From the root of the repository. */
  readonly path: string;
}

export const contentsPage = 'book/README.md';

/** Each link in a list is an entry. */
export function entriesOf(contents: string): Entry[] {
  let part = '';
  return contents.split('\n').flatMap((line) => {
    part = /^## (.*)/.exec(line)?.[1] ?? part;
    const item = /^(?:(\d+)\.|-) /.exec(line);
    return Array.from(
      item ? line.matchAll(/\[([^\]]+)\]\(([^)#:]+)\)/g) : [],
      ([, text, file]) => ({
        part,
        number: item?.[1],
        title: text[0].toUpperCase() + text.slice(1).replaceAll('`', ''),
        path: posix.join('book', file),
      }),
    );
  });
}
