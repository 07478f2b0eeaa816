/** Starts the page, and keeps it in step with the address bar and the menu of examples. */
import { byId, element } from '../../site/scripts/dom.ts';
import { exampleNamed, type Linked, readLink, writeLink } from '../link.ts';
import type { Catalogue } from '../protocol.ts';
import { excuseFor } from './channel.ts';
import { Playground } from './playground.ts';

const firstExample = 'sieve';

/** Browsers refuse a page that rewrites its address at every key. */
const linkDelayMilliseconds = 300;

const notice = byId('notice', HTMLParagraphElement);
const menu = byId('example', HTMLSelectElement);

function tell(message: string): void {
  notice.textContent = message;
  notice.hidden = message === '';
}

function start(catalogue: Catalogue): void {
  const files = new Map(catalogue.files);
  const names = [...files.keys()].flatMap((name) => /^(.*)\.cor$/.exec(name)?.[1] ?? []);
  menu.append(...names.map((name) => element('option', {}, name)));
  let timer = 0;
  /** What the last link opened. Its address stands until something is changed. */
  let opened = '';

  const playground = new Playground(catalogue, () => {
    if (files.get(`${menu.value}.cor`) !== playground.state.source) menu.value = '';
    clearTimeout(timer);
    if (JSON.stringify(playground.state) === opened) return;
    opened = '';
    tell('');
    timer = window.setTimeout(saveLink, linkDelayMilliseconds);
  });

  async function saveLink(): Promise<void> {
    history.replaceState(null, '', await writeLink({ ...playground.state, example: menu.value }));
  }

  function open(linked: Linked): void {
    playground.open(linked);
    menu.value = linked.example ?? '';
  }

  async function openLink(): Promise<void> {
    clearTimeout(timer);
    tell('');
    let linked: Linked = { ...exampleNamed(firstExample, files), flags: '' };
    try {
      if (location.hash) linked = await readLink(location.hash, files);
    } catch (thrown) {
      tell(excuseFor(thrown));
      if (playground.state.source) return;
    }
    const { pass } = linked;
    const isGone = pass && !catalogue.passes.some(({ label }) => label === pass);
    if (isGone) tell(`This compiler has no pass '${pass}', so the finished code is shown.`);
    open(isGone ? { ...linked, pass: undefined } : linked);
    opened = JSON.stringify(playground.state);
  }

  async function copyLink(): Promise<void> {
    await saveLink();
    try {
      await navigator.clipboard.writeText(location.href);
      tell('The link is copied. It holds the program, its input and the settings.');
    } catch {
      tell('The link is in the address bar: copy it from there.');
    }
  }

  menu.addEventListener('change', () =>
    open({ ...playground.state, ...exampleNamed(menu.value, files) }),
  );
  byId('share', HTMLButtonElement).addEventListener('click', copyLink);
  addEventListener('hashchange', openLink);
  openLink();
}

fetch('catalogue.json')
  .then((response) => response.json())
  .then(start)
  .catch((thrown) => tell(`${notice.textContent} (${excuseFor(thrown)})`));
