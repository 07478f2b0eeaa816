/** The list of passes, in groups, with a switch for each that can be left out. */
import { byId, element } from '../../site/scripts/dom.ts';
import type { Settings } from '../flags.ts';
import type { PassEntry, Survey } from '../protocol.ts';

/** A name without a number stands for every run of that pass, as on the command line. */
export const isSkipped = ({ label, name }: PassEntry, { skipPasses }: Settings): boolean =>
  skipPasses.includes(label) || skipPasses.includes(name);

interface Item {
  readonly pass: PassEntry;
  readonly row: HTMLElement;
  readonly button: HTMLButtonElement;
  readonly toggle: HTMLInputElement;
}

export class PassList {
  private readonly list = byId('passes', HTMLDivElement);
  private readonly hidesQuiet = byId('hide-quiet', HTMLInputElement);
  private readonly items: readonly Item[];
  private chosen?: Item;

  constructor(
    passes: readonly PassEntry[],
    private readonly onChoose: (label: string) => void,
    private readonly onSwitch: (pass: PassEntry, isOn: boolean) => void,
  ) {
    this.items = passes.map((pass) => this.itemFor(pass));
    for (const name of new Set(passes.map(({ group }) => group))) {
      const rows = this.items.filter(({ pass }) => pass.group === name).map(({ row }) => row);
      this.list.append(element('section', {}, element('h3', {}, name), element('ul', {}, ...rows)));
    }
    this.list.addEventListener('keydown', (event) => this.press(event));
    this.hidesQuiet.addEventListener('change', () => {
      this.list.classList.toggle('hides-quiet', this.hidesQuiet.checked);
      this.revealChosen();
    });
    byId('previous', HTMLButtonElement).addEventListener('click', () => this.move(-1));
    byId('next', HTMLButtonElement).addEventListener('click', () => this.move(1));
  }

  show(label: string, settings: Settings): void {
    const before = this.chosen;
    this.chosen = this.items.find(({ pass }) => pass.label === label);
    for (const item of this.items) {
      const { pass, row, button, toggle } = item;
      const isChosen = item === this.chosen;
      row.hidden = pass.level > settings.level && !isChosen;
      row.classList.toggle('chosen', isChosen);
      toggle.checked = !isSkipped(pass, settings);
      row.classList.toggle('skipped', !toggle.checked);
      button.ariaCurrent = isChosen ? 'step' : null;
      // Tab stops once in the list, and the arrows move within it.
      button.tabIndex = toggle.tabIndex = isChosen ? 0 : -1;
    }
    if (this.chosen !== before) this.revealChosen();
  }

  /** A pass keeps its look until the survey reaches it, so the list does not flicker. */
  dim({ changed, isFinished }: Survey): void {
    for (const { pass, row } of this.items) {
      const isChanged = changed.get(pass.label);
      if (isChanged !== undefined || isFinished) row.classList.toggle('quiet', !isChanged);
    }
  }

  private itemFor(pass: PassEntry): Item {
    const button = element('button', { type: 'button' }, pass.label);
    const title = `Run ${pass.name}`;
    const toggle = element('input', { type: 'checkbox', title, 'aria-label': title });
    button.addEventListener('click', () => this.onChoose(pass.label));
    toggle.addEventListener('change', () => this.onSwitch(pass, toggle.checked));
    const row = element('li', { 'data-pass': pass.label }, button, pass.optional ? toggle : '');
    return { pass, row, button, toggle };
  }

  private press(event: KeyboardEvent): void {
    const all = this.items.length;
    const steps = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1, Home: -all, End: all };
    const step = Object.entries(steps).find(([key]) => key === event.key)?.[1];
    if (!step || event.altKey) return;
    event.preventDefault();
    this.move(step);
    this.chosen?.button.focus({ preventScroll: true });
  }

  private move(step: number): void {
    const shown = this.items.filter(({ row }) => row.offsetParent !== null);
    const at = this.chosen ? shown.indexOf(this.chosen) : 0;
    this.onChoose(shown[Math.max(0, Math.min(shown.length - 1, at + step))].pass.label);
  }

  private revealChosen(): void {
    const { list } = this;
    const top = this.chosen?.row.offsetTop ?? 0;
    const isInSight = top > list.scrollTop + 30 && top < list.scrollTop + list.clientHeight - 50;
    if (!isInSight) list.scrollTop = top - list.clientHeight / 2;
  }
}
