/** Where each file of the repository goes in the site. Paths are from the root of each. */
import { posix } from 'node:path';

export const playgroundPage = 'book/playground/index.html';

export const isPicture = (path: string): boolean => /\.(svg|png|jpg|gif)$/.test(path);

export const isBookPage = (path: string): boolean => /^book\/.*\.md$/.test(path);

/** The book is at the top of the site, and all else is under `source/`. A folder ends in `/`. */
export function placeOf(path: string): string {
  const isInBook = path.startsWith('book/');
  if (isBookPage(path))
    return path
      .slice(5)
      .replace(/\bREADME\.md$/, 'index.md')
      .replace(/md$/, 'html');
  if (path === playgroundPage || (isInBook && isPicture(path))) return path.slice(5);
  if (isPicture(path)) return `source/${path}`;
  return `source/${path}${path.endsWith('/') ? '-' : ''}.html`;
}

/** The address by which one page of the site reaches another. */
export const addressFrom = (from: string, to: string): string =>
  encodeURI(posix.relative(posix.dirname(from), to));
