/** Renders the book's pages, and then whatever in the repository they link to. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Page } from './layout.ts';
import { type Relink, renderMarkdown } from './markdown.ts';
import { addressFrom, isBookPage, isPicture, placeOf, playgroundPage } from './places.ts';
import { folderHtml, sourceHtml } from './source-pages.ts';

export interface Gathered {
  readonly pages: readonly Page[];
  readonly pictures: readonly string[];
  /** Each as `page: address`. */
  readonly deadLinks: readonly string[];
}

/** The path of what a link leads to, if that is in the repository. A folder's ends in `/`. */
function targetOf(root: string, from: string, file: string): string | undefined {
  const path = posix.join(from.replace(/[^/]*$/, ''), decodeURI(file)).replace(/\/$/, '');
  const isInside = !/^\.\.?(\/|$)/.test(path);
  const found = isInside && statSync(join(root, path), { throwIfNoEntry: false });
  if (!found) return undefined;
  return found.isDirectory() ? `${path}/` : path;
}

function render(root: string, path: string, relink: Relink): Page {
  const file = join(root, path);
  if (path.endsWith('.md')) return { path, ...renderMarkdown(readFileSync(file, 'utf8'), relink) };
  const html = path.endsWith('/')
    ? folderHtml(path, readdirSync(file).sort(), relink)
    : sourceHtml(path, readFileSync(file, 'utf8'));
  return { path, html, sections: [] };
}

export function gather(root: string): Gathered {
  const inBook = readdirSync(join(root, 'book'), { recursive: true, encoding: 'utf8' })
    .map((name) => `book/${name.replaceAll('\\', '/')}`)
    .sort();
  const wanted = new Set(inBook.filter(isBookPage));
  const deadLinks: string[] = [];

  function relink(from: string, address: string): string | undefined {
    if (/^([a-z]+:|#)/i.test(address)) return address;
    const file = address.replace(/#.*/, '');
    const target = targetOf(root, from, file);
    if (!target) {
      deadLinks.push(`${from}: ${address}`);
      return undefined;
    }
    wanted.add(target);
    return addressFrom(placeOf(from), placeOf(target)) + address.slice(file.length);
  }

  // A loop over a set also visits what is added to it on the way.
  const pages: Page[] = [];
  for (const path of wanted) {
    if (isPicture(path) || path === playgroundPage) continue;
    pages.push(render(root, path, (address) => relink(path, address)));
  }
  return { pages, pictures: [...wanted].filter(isPicture), deadLinks };
}
