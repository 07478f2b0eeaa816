/** Steps the 68000, showing its registers and where it is in the source. */
import { byId, element } from '../../site/scripts/dom.ts';
import type { Job, Move, Snapshot } from '../protocol.ts';
import { type Channel, excuseFor } from './channel.ts';
import type { Editor } from './editor.ts';
import { count } from './run-panel.ts';

const hex = (value: number, digits: number): string =>
  (value >>> 0).toString(16).padStart(digits, '0');

function registerCells({ registers }: Snapshot, before?: Snapshot): HTMLElement[] {
  return registers.map((value, i) => {
    const isChanged = before && before.registers[i] !== value;
    const name = element('b', {}, `${i < 8 ? 'd' : 'a'}${i % 8}`);
    const attributes = { class: isChanged ? 'pointed' : '', title: `${value}` };
    return element('span', attributes, name, ` ${hex(value, 8)}`);
  });
}

const instructionRows = ({ instructions }: Snapshot): HTMLElement[] =>
  instructions.map(({ address, text }, i) =>
    element('div', { class: i === 0 ? 'running' : '' }, `${hex(address, 6)}  ${text}`),
  );

function whereabouts({ ending, place, procedure }: Snapshot, source: string): string {
  if (ending) return ending;
  if (!place) return `In ${procedure}, at no line of the program.`;
  return `Line ${place.line}: ${source.split('\n')[place.line - 1].trim()}`;
}

export class StepPanel {
  private readonly where = byId('where', HTMLParagraphElement);
  private readonly state = byId('machine', HTMLDivElement);
  private last?: Snapshot;

  constructor(
    private readonly channel: Channel,
    private readonly editor: Editor,
    private readonly currentJob: () => Job,
  ) {
    for (const move of ['start', 'back', 'instruction', 'line'] as const) {
      byId(`step-${move}`, HTMLButtonElement).addEventListener('click', () => this.make(move));
    }
    byId('step-cursor', HTMLButtonElement).addEventListener('click', () =>
      this.make({ toLine: editor.cursorLine }),
    );
  }

  /** Starts the program, unless it is under way. */
  open(): void {
    if (!this.last) this.make('start');
  }

  outdate(): void {
    this.channel.stop();
    if (!this.last) return;
    this.last = undefined;
    this.state.classList.add('stale');
    this.where.textContent = 'The program has changed, and the next step will start it again.';
    this.editor.markRunning();
  }

  private async make(move: Move): Promise<void> {
    if (this.channel.isBusy) return;
    const job = this.currentJob();
    const isUnderWay = this.last !== undefined;
    try {
      if (!isUnderWay) this.show(await this.channel.ask('step', { job, move: 'start' }), job);
      if (isUnderWay || typeof move === 'object') {
        this.show(await this.channel.ask('step', { job, move }), job);
      }
    } catch (thrown) {
      // A worker that is stopped takes its machine with it.
      if (!this.channel.isAlive) this.outdate();
      this.where.textContent = excuseFor(thrown).split('\n')[0];
    }
  }

  private show(snapshot: Snapshot, { source }: Job): void {
    const { flags, steps, cycles, output, place, ending } = snapshot;
    const facts = `${flags} · ${count(steps, 'step')} · ${count(cycles, 'cycle')}`;
    byId('registers', HTMLDivElement).replaceChildren(...registerCells(snapshot, this.last));
    byId('instructions', HTMLDivElement).replaceChildren(...instructionRows(snapshot));
    byId('step-facts', HTMLSpanElement).textContent = facts;
    byId('step-procedure', HTMLSpanElement).textContent = snapshot.procedure;
    byId('step-output', HTMLPreElement).textContent = output;
    this.where.textContent = whereabouts(snapshot, source);
    this.state.classList.remove('stale');
    this.editor.markRunning(ending ? undefined : place);
    this.last = snapshot;
  }
}
