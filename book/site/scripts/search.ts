/** Searches the book. Its text is not loaded until somebody wants it. */
import MiniSearch, { type SearchResult } from 'minisearch';
import { element } from './dom.ts';

/** One section of the book. */
export interface Passage {
  /** Its address, from the top of the site. */
  readonly id: string;
  readonly page: string;
  readonly title: string;
  readonly text: string;
}

const mostResults = 12;
const root = (): string => document.documentElement.dataset.root ?? '';

function loadIndex(): Promise<MiniSearch<Passage>> {
  const index = new MiniSearch<Passage>({
    fields: ['title', 'text'],
    storeFields: ['page', 'title', 'text'],
    searchOptions: { boost: { title: 6 }, prefix: true, fuzzy: 0.15, combineWith: 'AND' },
  });
  document.head.append(element('script', { src: `${root()}assets/passages.js` }));
  return new Promise((resolve) => {
    addEventListener('passages', (event) => {
      if (event instanceof CustomEvent) index.addAll(event.detail);
      resolve(index);
    });
  });
}

function excerpt(text: string, [term]: readonly string[]): (Node | string)[] {
  const at = text.toLowerCase().indexOf(term);
  if (at < 0) return [text.slice(0, 130)];
  const start = at > 50 ? text.indexOf(' ', at - 50) : 0;
  const end = at + term.length;
  const mark = element('mark', {}, text.slice(at, end));
  return [start > 0 ? '…' : '', text.slice(start, at), mark, `${text.slice(end, end + 80)}…`];
}

const resultLink = ({ id, page, title, text, terms }: SearchResult): HTMLElement =>
  element(
    'a',
    { href: root() + id },
    element('b', {}, title),
    element('small', {}, page === title ? '' : page),
    element('span', {}, ...excerpt(text, terms)),
  );

export function startSearch(box: HTMLInputElement, results: HTMLElement): void {
  let index: ReturnType<typeof loadIndex> | undefined;

  async function search(): Promise<void> {
    index ??= loadIndex();
    const links = (await index).search(box.value).slice(0, mostResults).map(resultLink);
    results.replaceChildren(...(links.length > 0 ? links : [element('p', {}, 'Nothing found.')]));
    results.hidden = box.value.trim() === '';
  }

  function moveAmongResults(event: KeyboardEvent): void {
    const stops = [box, ...results.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape') results.hidden = true;
    if (event.key === 'Enter' && event.target === box) stops.at(1)?.click();
    if (!step) return;
    event.preventDefault();
    stops[stops.findIndex((stop) => stop.matches(':focus')) + step]?.focus();
  }

  box.addEventListener('focus', search);
  box.addEventListener('input', search);
  box.parentElement?.addEventListener('keydown', moveAmongResults);
  addEventListener('click', ({ target }) => {
    if (target !== box) results.hidden = true;
  });
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === box) return;
    event.preventDefault();
    box.focus();
  });
}
