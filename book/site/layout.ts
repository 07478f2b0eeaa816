/** The frame round every page: the bar, the sidebar, and the links to its neighbours. */
import { contentsPage, type Entry } from './contents.ts';
import { escapeHtml } from './highlight.ts';
import type { Rendered } from './markdown.ts';
import { addressFrom, isBookPage, placeOf, playgroundPage } from './places.ts';

export interface Page extends Rendered {
  /** From the root of the repository. */
  readonly path: string;
}

export const titleOf = ({ sections, path }: Page): string => sections[0]?.title ?? path;

const hrefTo = (path: string, page: Page): string => addressFrom(placeOf(page.path), placeOf(path));

function outline({ sections }: Page): string {
  const items = sections
    .filter(({ depth }) => depth === 2)
    .map(({ anchor, title, subject }) => {
      const name = subject ? `<code>${escapeHtml(subject)}</code>` : escapeHtml(title);
      return `<li><a href="#${anchor}">${name}</a></li>`;
    });
  return items.length > 0 ? `<ul class="outline">${items.join('')}</ul>` : '';
}

function sidebarItem({ path, number, title }: Entry, page: Page): string {
  const isHere = path === page.path;
  const text = `${number ? `<span class="number">${number}</span>` : ''}${escapeHtml(title)}`;
  const link = `<a href="${hrefTo(path, page)}"${isHere ? ' aria-current="page"' : ''}>${text}</a>`;
  return `<li>${link}${isHere ? outline(page) : ''}</li>`;
}

function sidebar(entries: readonly Entry[], page: Page): string {
  return [...new Set(entries.map(({ part }) => part))]
    .map((name) => {
      const items = entries.filter(({ part }) => part === name).map((e) => sidebarItem(e, page));
      return `<h2 class="part">${escapeHtml(name)}</h2>\n<ul>${items.join('\n')}</ul>`;
    })
    .join('\n');
}

function neighbours(entries: readonly Entry[], page: Page): string {
  const order = [{ path: contentsPage, title: 'Contents' }, ...entries].filter(({ path }) =>
    isBookPage(path),
  );
  const at = order.findIndex(({ path }) => path === page.path);
  if (at < 0) return '';
  const link = (rel: string, word: string, to?: Pick<Entry, 'path' | 'title'>): string =>
    to
      ? `<a rel="${rel}" href="${hrefTo(to.path, page)}">
<small>${word}</small>${escapeHtml(to.title)}</a>`
      : '';
  const links = link('prev', 'Previous', order[at - 1]) + link('next', 'Next', order[at + 1]);
  return `<nav class="neighbours" aria-label="Neighbouring pages">${links}</nav>`;
}

export function framed(page: Page, entries: readonly Entry[]): string {
  const root = '../'.repeat(placeOf(page.path).split('/').length - 1);
  return `<!doctype html>
<html lang="en-GB" data-root="${root}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(titleOf(page))} · coral66</title>
<link rel="icon" href="${root}assets/icon.svg">
<link rel="stylesheet" href="${root}assets/theme.css">
<link rel="stylesheet" href="${root}assets/book.css">
<link rel="stylesheet" href="${root}assets/search.css">
<script src="${root}assets/theme.js"></script>
<script src="${root}assets/reader.js" defer></script>
</head>
<body>
<a class="skip" href="#page-text">Skip to the text</a>
<header class="bar">
<button type="button" id="site-menu" aria-expanded="false" aria-label="Contents">☰</button>
<a class="brand" href="${hrefTo(contentsPage, page)}"><span>Following</span> <b>Coral</b></a>
<search><input id="site-search" type="search" placeholder="Search" aria-label="Search the book">
<div id="site-results" aria-live="polite" hidden></div></search>
<a href="${hrefTo(playgroundPage, page)}">Playground</a>
<button type="button" id="site-theme" aria-label="Switch between light and dark">◐</button>
</header>
<nav class="sidebar" aria-label="Contents">
${sidebar(entries, page)}
</nav>
<main id="page-text"${page.path.endsWith('.md') ? '' : ' class="wide"'}>
${page.html}
${neighbours(entries, page)}
</main>
</body>
</html>
`;
}
