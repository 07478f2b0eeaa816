/** What moves on a page of the book: the search, and the contents on a narrow screen. */
import { byId } from './dom.ts';
import { startSearch } from './search.ts';

const menu = byId('site-menu', HTMLButtonElement);

function showContents(isShown: boolean): void {
  menu.ariaExpanded = `${isShown}`;
  document.body.classList.toggle('contents-open', isShown);
}

menu.addEventListener('click', () => showContents(menu.ariaExpanded !== 'true'));
addEventListener('hashchange', () => showContents(false));

const sidebar = document.querySelector('.sidebar');
const current = document.querySelector<HTMLElement>('[aria-current=page]');
if (sidebar && current) sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 3;

startSearch(byId('site-search', HTMLInputElement), byId('site-results', HTMLDivElement));
